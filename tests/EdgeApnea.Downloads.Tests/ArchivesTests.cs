using System.Formats.Tar;
using System.IO.Compression;

namespace EdgeApnea.Downloads.Tests;

public sealed class ArchivesTests : IDisposable
{
    private const CompressionLevel Level = CompressionLevel.Optimal;

    private static readonly Entry[] Entries = [new("edgeapnea", [1], IsProgram: true), new("README.txt", [2, 3])];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_tar_file_has_one_folder_in_which_only_the_program_is_executable()
    {
        using FileStream file = File.OpenRead(Archives.WriteTarGz(_folder["EdgeApnea-1.0-a"], Entries, Level));
        using var tar = new TarReader(new GZipStream(file, CompressionMode.Decompress));
        List<string> listed = [];
        while (tar.GetNextEntry() is { } entry)
        {
            listed.Add($"{Convert.ToString((int)entry.Mode, 8)} {entry.Length} {entry.Name}");
        }

        Assert.Equal(
            ["755 0 EdgeApnea-1.0-a/", "755 1 EdgeApnea-1.0-a/edgeapnea", "644 2 EdgeApnea-1.0-a/README.txt"], listed);
    }

    [Fact]
    public void A_zip_file_has_the_files_alone()
    {
        using ZipArchive zip = ZipFile.OpenRead(Archives.WriteZip(_folder["EdgeApnea-1.0-a"], Entries, Level));

        Assert.Equal(["1 edgeapnea", "2 README.txt"], zip.Entries.Select(entry => $"{entry.Length} {entry.FullName}"));
    }
}
