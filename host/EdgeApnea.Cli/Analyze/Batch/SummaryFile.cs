using EdgeApnea.Recordings;
using EdgeApnea.Workflow.Export;

namespace EdgeApnea.Cli;

/// <summary>summary.csv, with a row for each input. Scripts read it: columns may be added, but none changed.</summary>
internal sealed class SummaryFile(string folder)
{
    public const string Name = "summary.csv";

    /// <summary>Whether a file is a summary of an earlier run, and so no recording, though it is among them.</summary>
    public bool IsEarlierSummary(string file) =>
        Path.GetDirectoryName(Path.GetFullPath(file)) == Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))
        && IsSummary(file);

    /// <summary>Replaces an earlier summary. Another file of that name stays, and the summary gets a number.</summary>
    /// <returns>The path that was written.</returns>
    public string Write(IReadOnlyList<Outcome> outcomes)
    {
        string path = Enumerable.InfiniteSequence(2, 1).Select(number => $"summary-{number}.csv").Prepend(Name)
            .Select(name => Path.Combine(folder, name))
            .First(candidate => !Path.Exists(candidate) || IsSummary(candidate));
        AtomicFile.Write(path, stream => Table().Write(stream, outcomes));
        return path;
    }

    private static bool IsSummary(string path) =>
        Path.GetFileName(path).StartsWith("summary", StringComparison.Ordinal)
        && File.Exists(path)
        && File.ReadLines(path).FirstOrDefault("").StartsWith("name,input,origin,", StringComparison.Ordinal);

    private static CsvTable<Outcome> Table() => new CsvTable<Outcome>()
        .Text("name", row => row.Name)
        .Text("input", row => row.Input)
        .Text("origin", row => Word(row.Recording?.Origin))
        .Time("start", row => row.Recording?.Start)
        .Number("durationSeconds", row => row.DurationSeconds)
        .Number("analysedSeconds", row => row.AnalysedSeconds)
        .Number("ahi", row => Rounded(row.Ahi?.Ahi), decimals: 1)
        .Number("ahiLow", row => Rounded(row.Ahi?.Low), decimals: 1)
        .Number("ahiHigh", row => Rounded(row.Ahi?.High), decimals: 1)
        .Text("severity", row => Word(row.Severity))
        .Text("basis", row => Word(row.Basis))
        .Number("odi3", row => Rounded(row.Odi3), decimals: 1)
        .Number("odi4", row => Rounded(row.Odi4), decimals: 1)
        .Text("finding", row => row.Finding)
        .Text("warnings", row => string.Join(' ', row.Warnings))
        .Text("error", row => row.Failure);

    private static string? Word(Enum? value) => value?.ToString().ToLowerInvariant();

    /// <summary>As in night.json.</summary>
    private static double? Rounded(double? value) => value is double number ? Math.Round(number, 1) : null;
}
