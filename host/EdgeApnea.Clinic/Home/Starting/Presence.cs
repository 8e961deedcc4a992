using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>
/// The file by which a second start finds the server that is running. It holds the address with its token, in a folder
/// that is closed to other users. It counts only while it is held open, so one that a crash left misleads nobody.
/// </summary>
internal sealed class Presence(Archive archive) : IDisposable
{
    public const string FileName = "running.txt";

    private FileStream? _held;

    /// <summary>Null where no server holds the file.</summary>
    public static string? Find(string folder)
    {
        string path = Path.Join(folder, FileName);
        try
        {
            return File.Exists(path) && IsHeld(path) ? File.ReadAllText(path) : null;
        }
        catch (IOException)
        {
            // It has just quit, or another start is looking too.
            return null;
        }
    }

    /// <summary>On a full disk the nights are still shown, though a second start cannot find them.</summary>
    public void Announce(string address) => DiskTrouble.Tolerate(() =>
    {
        string path = Path.Join(archive.Root, FileName);
        AtomicFile.Write(path, file => file.Write(System.Text.Encoding.UTF8.GetBytes(address)));
        _held = File.OpenRead(path);
    });

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _held, null) is { } held)
        {
            held.Dispose();
            DiskTrouble.Tolerate(() => File.Delete(held.Name));
        }
    }

    private static bool IsHeld(string path)
    {
        try
        {
            File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException failure) when (failure is not FileNotFoundException)
        {
            return true;
        }
    }
}
