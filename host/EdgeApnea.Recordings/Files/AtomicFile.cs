using System.Text;

namespace EdgeApnea.Recordings;

/// <summary>
/// Writes a file under a temporary name and then renames it, so that a failure or a power cut leaves either the
/// whole new file or whatever was there before. Missing folders are created.
/// </summary>
public static class AtomicFile
{
    /// <summary>UTF-8 with no byte-order mark.</summary>
    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <param name="write">Fills a seekable stream. It may close it.</param>
    public static void Write(string path, Action<Stream> write)
    {
        string target = Path.GetFullPath(path);
        if (Directory.Exists(target))
        {
            throw new IOException($"{path}: this is a folder, so no file can be written there. Choose another name.");
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                write(stream);
            }

            FlushToDisk(temporary);
            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static void FlushToDisk(string path)
    {
        using var handle = File.OpenHandle(path, FileMode.Open, FileAccess.Write);
        RandomAccess.FlushToDisk(handle);
    }
}
