using System.Text.Json.Nodes;
using EdgeApnea.Benchmarks.Budgets;

namespace EdgeApnea.Benchmarks.Speed;

/// <summary>The installed <c>edgeapnea trend</c> on a year of ring nights, against <c>analyze</c>.</summary>
internal sealed class TrendSpeed(TextWriter output, TextWriter progress)
{
    private const int Nights = 365;

    /// <param name="installed">An <c>edgeapnea</c> to measure. With none, this checkout's is installed.</param>
    /// <returns>Whether every limit is met.</returns>
    public bool Check(RingYear year, string? installed, int rounds)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("edgeapnea-trend-");
        try
        {
            string edgeapnea = installed ?? InstalledTool.In(scratch.FullName, progress);
            string In(string name) => Path.Combine(scratch.FullName, name);

            progress.WriteLine($"Writing {Nights} nights, and measuring {rounds} rounds");
            year.WriteFolder(In("nights"), Nights);
            year.WriteFile(In("year.csv"), Nights);
            Cost[] costs = Cost.InTurns(
                rounds,
                new(edgeapnea, "analyze", In("nights"), "--out", In("reports")),
                new(edgeapnea, "trend", In("nights"), "--out", In("of-folder")),
                new(edgeapnea, "trend", In("year.csv"), "--out", In("of-file")));
            return Report(costs, Math.Min(NightsIn(In("of-folder")), NightsIn(In("of-file"))));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <param name="costs">Of the baseline, the folder and the single file.</param>
    /// <param name="nights">The fewest that a study listed, counted or not.</param>
    public bool Report(Cost[] costs, int nights)
    {
        string[] names = ["analyze, a file a night", "trend, a file a night", "trend, one file"];
        TextTable.Write(
            output,
            ["Program", "Seconds", "Against analyze", "Peak MB"],
            names.Zip(costs, (name, cost) => new[]
            {
                name, $"{cost.Seconds:F1}", $"{cost.Seconds / costs[0].Seconds:F2}", $"{cost.PeakMegabytes:F0}",
            }));
        return Budget.Report(
            output,
            Budget.AtLeast("Nights in the study", nights, Nights),
            Budget.AtMost("Seconds", costs[1..].Max(cost => cost.Seconds), 60),
            Budget.AtMost("Memory, MB", costs[1..].Max(cost => cost.PeakMegabytes), 500));
    }

    private static int NightsIn(string folder)
    {
        JsonNode study = JsonNode.Parse(File.ReadAllBytes(Path.Combine(folder, "trend.json")))!;
        return study["nights"]!.AsArray().Count + study["leftOut"]!.AsArray().Count;
    }
}
