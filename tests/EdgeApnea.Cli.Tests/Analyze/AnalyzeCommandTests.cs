using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests.Analyze;

public sealed class AnalyzeCommandTests : IDisposable
{
    private const int Night = 5 * 3600;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_prints_the_finding_and_where_the_report_is()
    {
        ReportRun run = Analyze(Oximetry("nap", 600, Calm));

        Assert.Equal(
            "nap: This night is inconclusive. The recording lasted only 10 min, and a result needs 4 h of usable "
            + $"signal.\n  {Path.Combine(run.Folder, "nap", "report.html")}\n",
            run.Output);
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(["nap/night.json", "nap/report.html"], run.Files());
    }

    [Theory]
    [InlineData("a/x.edf b/X.hea x-2.edf c/x.rec", "x X-3 x-2 x-4")]
    [InlineData("Summary.csv.edf summary.csv-2.edf", "Summary.csv-3 summary.csv-2")]
    [InlineData("...edf .edf a.b.edf", "night night-2 a.b")]
    public void Folder_names_never_clash_or_climb(string files, string names) =>
        Assert.Equal(names.Split(' '), ReportFolder.NamesFor(files.Split(' ')));

    [Fact]
    public void A_file_in_the_way_of_the_output_is_refused()
    {
        File.WriteAllText(_folder["taken"], "mine");

        ReportRun run = ReportRun.Of(_folder["taken/out"], "analyze", Oximetry("nap", 600, Calm));

        Assert.Equal(
            (1, $"error: {_folder["taken"]}: this is a file, so no report can go into it. Give --out a folder.\n"),
            (run.Status, run.Error));
    }

    [Fact]
    public void No_input_or_no_folder_is_wrong_usage() =>
        Assert.Equal((2, 2), (Analyze().Status, ReportRun.Of("", "analyze", "a.edf").Status));

    [Fact]
    public void An_unknown_option_is_wrong_usage_and_no_input()
    {
        ReportRun run = Analyze(Oximetry("nap", 600, Calm), "--fast");

        Assert.Equal((2, "error: Unrecognized option '--fast'. See 'edgeapnea --help'.\n"), (run.Status, run.Error));
    }

    [Fact]
    public void A_second_run_writes_the_same_bytes()
    {
        string file = Oximetry("night", Night, second => Calm(second) - (second % 60 < 20 ? 5 : 0));

        (ReportRun first, ReportRun second) = (Analyze(file), ReportRun.Of(_folder["again"], "analyze", file));

        Assert.Equal(first.Page("night"), second.Page("night"));
        Assert.Equal(first.Night("night").ToJsonString(), second.Night("night").ToJsonString());
    }

    [Theory]
    [InlineData(97, 97)]
    [InlineData(60, 100)]
    [InlineData(1, 40)]
    public void A_flat_line_or_noise_is_inconclusive(int lowest, int highest)
    {
        var random = new Random(1);

        JsonNode night = Analyze(Oximetry("night", Night, _ => random.Next(lowest, highest + 1))).Night("night");

        Assert.Equal(("inconclusive", null), ((string?)night["apnea"]!["severity"], night["apnea"]!["ahi"]));
        Assert.NotEmpty(night["warnings"]!.AsArray());
    }

    [Fact]
    public void An_oximeter_that_never_read_is_absent()
    {
        ReportRun run = Analyze(Oximetry("night", Night, _ => 0));

        Assert.Equal((0, ""), (run.Status, run.Sections("night")));
        Assert.Contains("The oximeter gave no reading all night, so it was not used.", run.Error);
    }

    [Fact]
    public void Low_oxygen_without_apnea_leads_the_finding() => Assert.StartsWith(
        "night: Few breathing pauses were found, but blood oxygen was low.",
        Analyze(Oximetry("night", Night, second => Calm(second) - 10)).Output);

    private static int Calm(int second) => 96 + second / 200 % 2;

    private ReportRun Analyze(params string[] inputs) => ReportRun.Of(_folder["out"], ["analyze", .. inputs]);

    private string Oximetry(string record, int seconds, Func<int, int> percentAt) =>
        OximetryRecord.Write(_folder[record], seconds, percentAt);
}
