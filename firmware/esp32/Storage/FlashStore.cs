using System;
using System.IO;
using EdgeApnea.Firmware;

namespace EdgeApnea.Esp32;

/// <summary>
/// A file in the internal flash. The library will not rename one file over another, so a save moves the old one aside,
/// and a load falls back on it. A file that is being written is never read.
/// </summary>
internal sealed class FlashStore(string path) : IStore
{
    private readonly string _draft = path + ".new";
    private readonly string _previous = path + ".old";

    public byte[] Load()
    {
        try
        {
            string saved = File.Exists(path) ? path : _previous;
            return File.Exists(saved) ? File.ReadAllBytes(saved) : new byte[0];
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    public void Save(byte[] bytes)
    {
        try
        {
            File.Delete(_draft);
            File.WriteAllBytes(_draft, bytes);
            if (File.Exists(path))
            {
                File.Delete(_previous);
                File.Move(path, _previous);
            }

            File.Move(_draft, path);
            File.Delete(_previous);
        }
        catch (Exception cause)
        {
            throw Failure(cause);
        }
    }

    private static IOException Failure(Exception cause) =>
        new("The device's own flash failed. Flash the runtime again with a mass erase.", cause);
}
