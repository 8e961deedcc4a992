using System.Diagnostics;
using System.Text.Json.Nodes;

namespace EdgeApnea.Downloads;

/// <summary>The program as one file, and what the build says that it put into it.</summary>
/// <param name="Program">The path of that file.</param>
/// <param name="Files">The path that each was taken from. .NET's own host is not among them.</param>
internal sealed record Publication(string ProductVersion, string Program, IReadOnlyList<string> Files)
{
    /// <param name="scratch">An empty folder.</param>
    public static Publication Build(Checkout checkout, Platform platform, string scratch)
    {
        string project = checkout["host/EdgeApnea.Cli"];
        string output = Path.Join(scratch, "publish");
        string report = Path.Join(scratch, "report.json");
        using (var build = Process.Start(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [
                "publish", project, "-c", "Release", "-r", platform.Id, "-o", output, "-v", "quiet",
                "-p:IsDownload=true", "-p:RunAnalyzers=false",
                "-getProperty:Version,AppHostFile", "-getItem:FilesToBundle", $"-getResultOutputFile:{report}",
            ]))
        {
            build.WaitForExit();
            if (build.ExitCode != 0)
            {
                throw new DownloadException($"The build for {platform.Id} failed, for the reason above.");
            }
        }

        JsonNode built = JsonNode.Parse(File.ReadAllText(report))!;
        string host = $"{built["Properties"]!["AppHostFile"]}";
        string program = Path.Join(output, host);
        if (Directory.EnumerateFileSystemEntries(output).FirstOrDefault(entry => entry != program) is { } loose)
        {
            throw new DownloadException($"{Path.GetFileName(loose)} lies beside the program, and would be left out.");
        }

        return new($"{built["Properties"]!["Version"]}", program,
        [
            .. built["Items"]!["FilesToBundle"]!.AsArray()
                .Where(file => $"{file!["RelativePath"]}" != host)
                .Select(file => Path.GetFullPath($"{file!["Identity"]}", project)),
        ]);
    }
}
