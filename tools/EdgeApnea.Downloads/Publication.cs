using System.Diagnostics;

namespace EdgeApnea.Downloads;

/// <summary>The program as one file, and what went into it. The other half is the command's Download.props.</summary>
/// <param name="Program">The path of that file.</param>
/// <param name="Files">The path that each was taken from. .NET's own host is not among them.</param>
internal sealed record Publication(Platform Platform, string Version, string Program, IReadOnlyList<string> Files)
{
    /// <param name="scratch">An empty folder, which then holds them.</param>
    public static Publication[] Build(Checkout checkout, Platform[] platforms, string scratch)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [
                "msbuild", checkout["host/EdgeApnea.Cli"], "-restore", "-t:PublishDownloads", "-v:quiet",
                "-p:Configuration=Release", "-p:IsDownload=true", "-p:RunAnalyzers=false",
            ]);

        // On the command line, a comma or semicolon would end the value.
        start.Environment["DownloadSystems"] = string.Join(';', platforms.Select(platform => platform.Id));
        start.Environment["DownloadFolder"] = scratch;
        using Process build = Process.Start(start)!;
        build.WaitForExit();
        return build.ExitCode == 0
            ? Array.ConvertAll(platforms, platform => Read(platform, Path.Join(scratch, platform.Id)))
            : throw new DownloadException("The build failed, for the reason above.");
    }

    private static Publication Read(Platform platform, string folder)
    {
        string[] published = Directory.GetFileSystemEntries(Path.Join(folder, "publish"));
        if (published is not [var program])
        {
            string names = string.Join(", ", published.Select(Path.GetFileName));
            throw new DownloadException($"The build for {platform.Id} is not one file, but {names}.");
        }

        string version = File.ReadAllText(Path.Join(folder, "version.txt")).Trim();
        return new(platform, version, program, File.ReadAllLines(Path.Join(folder, "files.txt")));
    }
}
