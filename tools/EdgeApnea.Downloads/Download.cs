using System.IO.Compression;
using System.Text;

namespace EdgeApnea.Downloads;

/// <summary>One system's archive: a folder with the program and three texts.</summary>
internal static class Download
{
    /// <exception cref="DownloadException">The build must not be shipped. No archive is written.</exception>
    public static FileInfo Write(Publication built, Checkout checkout, string folder, CompressionLevel level)
    {
        Platform platform = built.Platform;
        NativeCheck.Require(built);
        Entry[] entries =
        [
            new(platform.ProgramName, File.ReadAllBytes(built.Program), IsProgram: true),
            Text("README.txt", ReadMe(checkout, platform, built.Version)),
            Text("LICENSE.txt", File.ReadAllText(checkout["LICENSE"])),
            Text("THIRD-PARTY-NOTICES.txt", ThirdPartyNotices.Of(built.Files, checkout)),
        ];

        // Beside the program at first, so that no half-written archive gets a checksum.
        string name = $"EdgeApnea-{built.Version}-{platform.Id}";
        string path = Path.Join(Path.GetDirectoryName(built.Program), name);
        var archive = new FileInfo(
            platform.IsWindows ? Archives.WriteZip(path, entries, level) : Archives.WriteTarGz(path, entries, level));
        archive.MoveTo(Path.Join(folder, archive.Name), overwrite: true);
        return archive;
    }

    private static string ReadMe(Checkout checkout, Platform platform, string version)
    {
        string Part(string name) => File.ReadAllText(checkout[$"tools/EdgeApnea.Downloads/ReadMe/{name}.txt"]);
        return Part("common").Replace("{version}", version).Replace("{system}", Part(platform.Id).TrimEnd());
    }

    private static Entry Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));
}
