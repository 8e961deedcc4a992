using System.Text;

namespace EdgeApnea.Downloads;

/// <summary>One system's archive: a folder with the program and three texts.</summary>
internal static class Download
{
    /// <exception cref="DownloadException">The build failed, or must not be shipped. No archive is written.</exception>
    public static FileInfo Build(Checkout checkout, Platform platform, string folder)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("edgeapnea-");
        try
        {
            var built = Publication.Build(checkout, platform, scratch.FullName);
            NativeCheck.Require(built, platform);
            Entry[] entries =
            [
                new(platform.ProgramName, File.ReadAllBytes(built.Program), IsProgram: true),
                Text("README.txt", ReadMe(checkout, platform, built.ProductVersion)),
                Text("LICENSE.txt", File.ReadAllText(checkout["LICENSE"])),
                Text("THIRD-PARTY-NOTICES.txt", ThirdPartyNotices.Of(built.Files, checkout)),
            ];
            string name = $"EdgeApnea-{built.ProductVersion}-{platform.Id}";
            string archive = platform.IsWindows
                ? Archives.WriteZip(Path.Join(scratch.FullName, name), entries)
                : Archives.WriteTarGz(Path.Join(scratch.FullName, name), entries);

            var whole = new FileInfo(archive);
            whole.MoveTo(Path.Join(folder, whole.Name), overwrite: true);
            return whole;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static string ReadMe(Checkout checkout, Platform platform, string version)
    {
        string Part(string name) => File.ReadAllText(checkout[$"tools/EdgeApnea.Downloads/ReadMe/{name}.txt"]);
        return Part("common").Replace("{version}", version).Replace("{system}", Part(platform.Id).TrimEnd());
    }

    private static Entry Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));
}
