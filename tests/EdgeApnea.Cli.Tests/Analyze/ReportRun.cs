using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests.Analyze;

/// <summary>A command that was run with <c>--out</c>, and what it printed and wrote.</summary>
internal sealed record ReportRun(string Folder, int Status, string Output, string Error)
{
    public static ReportRun Of(string folder, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int status = CommandLine.Run([.. arguments, "--out", folder], new Terminal(output, error, interactive: false));
        return new ReportRun(folder, status, output.ToString(), error.ToString());
    }

    /// <summary>Every file under the folder, sorted.</summary>
    public IEnumerable<string> Files() =>
        (Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*", SearchOption.AllDirectories) : [])
        .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'))
        .Order(StringComparer.Ordinal);

    public JsonNode Night(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name, "night.json")))!;

    public string Page(string name) => File.ReadAllText(Path.Combine(Folder, name, "report.html"));

    /// <summary>The sections of night.json that are not null, such as "apnea heart".</summary>
    public string Sections(string name)
    {
        JsonNode night = Night(name);
        string[] sections = ["apnea", "sleep", "oximetry", "heart"];
        return string.Join(' ', sections.Where(section => night[section] is not null));
    }
}
