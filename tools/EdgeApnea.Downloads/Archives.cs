using System.Formats.Tar;
using System.IO.Compression;

namespace EdgeApnea.Downloads;

/// <summary>Each method takes a path that lacks its ending, and returns the whole one.</summary>
internal static class Archives
{
    private const UnixFileMode Plain =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    private const UnixFileMode Executable =
        Plain | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>With no folder inside, since Windows makes one when it unpacks.</summary>
    public static string WriteZip(string path, IEnumerable<Entry> entries, CompressionLevel level)
    {
        using FileStream file = File.Create($"{path}.zip");
        using var zip = new ZipArchive(file, ZipArchiveMode.Create);
        foreach (Entry entry in entries)
        {
            using Stream stream = zip.CreateEntry(entry.Name, level).Open();
            stream.Write(entry.Contents);
        }

        return file.Name;
    }

    /// <summary>In a folder of the archive's name. The modes are set here, since Windows has none to copy.</summary>
    public static string WriteTarGz(string path, IEnumerable<Entry> entries, CompressionLevel level)
    {
        string folder = $"{Path.GetFileName(path)}/";
        using FileStream file = File.Create($"{path}.tar.gz");
        using var gzip = new GZipStream(file, level);
        using var tar = new TarWriter(gzip);
        tar.WriteEntry(new UstarTarEntry(TarEntryType.Directory, folder) { Mode = Executable });
        foreach (Entry entry in entries)
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, folder + entry.Name)
            {
                Mode = entry.IsProgram ? Executable : Plain,
                DataStream = new MemoryStream(entry.Contents),
            });
        }

        return file.Name;
    }
}

internal sealed record Entry(string Name, byte[] Contents, bool IsProgram = false);
