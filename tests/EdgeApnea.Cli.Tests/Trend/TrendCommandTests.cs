using System.Text.Json.Nodes;
using EdgeApnea.Cli.Tests.Analyze;
using UglyToad.PdfPig;

namespace EdgeApnea.Cli.Tests.Trend;

public sealed class TrendCommandTests : IDisposable
{
    private const int Hour = 3600;
    private const int Day = 24 * Hour;

    private readonly ScratchFolder _folder = new();
    private readonly MadePieces _made;

    public TrendCommandTests()
    {
        _made = new MadePieces(_folder);
        Directory.CreateDirectory(_folder["in/cpap"]);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Pieces_are_joined_days_are_split_and_each_night_counts_once()
    {
        _made.Ring("in/a1.csv", 0, 2 * Hour);
        _made.Ring("in/a2.csv", 3 * Hour, 3 * Hour);
        string second = _made.Ring("in/b.csv", Day, 5 * Hour);
        File.Copy(second, _folder["in/b (1).csv"]);
        string third = _made.Ring("c.csv", 2 * Day, 6 * Hour);
        _made.Text("in/both.csv", File.ReadLines(second).First(), new[] { second, third }.SelectMany(Rows));
        _made.Ring("in/short.csv", 3 * Day, Hour / 2);

        ReportRun run = Trend(_folder["in"], "--patient", "Test Patient");

        JsonNode json = Json(run);
        double alone = (double)ReportRun.Of(_folder["one"], "analyze", third).Night("c")["apnea"]!["ahi"]!;
        Assert.Equal(0, run.Status);
        Assert.Equal(["trend.html", "trend.json", "trend.pdf"], run.Files());
        Assert.Equal([5, 5, 6], Each(json, night => Math.Round((double)night["basisSeconds"]! / Hour)));
        Assert.Equal(alone, (double)json["nights"]![2]!["ahi"]!);
        Assert.Equal(Each(json, night => (int)night["events"]!).Sum() / 16.0, (double)json["ahi"]!, 0.1);
        Assert.Contains("lasted only 30 min", (string?)Assert.Single(json["leftOut"]!.AsArray())!["reason"]);
        using var pdf = PdfDocument.Open(Path.Combine(run.Folder, "trend.pdf"));
        Assert.Contains("Patient", pdf.GetPage(1).Text);
        Assert.Contains($"{(double)json["ahi"]!:0.0}", pdf.GetPage(1).Text);
    }

    [Fact]
    public void An_export_by_another_clock_is_the_same_night()
    {
        _made.Ring("in/local.csv", 0, 5 * Hour);
        _made.Oximeter("in/other.edf", 0, 5 * Hour);
        _made.Oximeter("in/utc.edf", 6 * Hour, 5 * Hour);

        JsonNode json = Json(Trend(_folder["in"]));

        Assert.Equal([5], Each(json, night => Math.Round((double)night["basisSeconds"]! / Hour)));
        Assert.Equal("utc.edf", (string?)Assert.Single(json["unusedFiles"]!.AsArray())!["name"]);
    }

    [Theory]
    [InlineData("--treatment", "splint=CPAP_FOLDER")]
    [InlineData("--treatment", "splint=2026-01-06..")]
    [InlineData("--label", "CPAP=2026-01-06")]
    public void Labelled_nights_are_counted_apart(string flag, string value)
    {
        _made.Ring("in/a.csv", 0, 5 * Hour);
        _made.Ring("in/cpap/b.csv", Day + 3 * Hour, 5 * Hour);

        JsonNode json = Json(Trend(_folder["in"], flag, value.Replace("CPAP_FOLDER", _folder["in/cpap"])));

        Assert.Equal([false, true], Each(json, night => (bool)night["onTreatment"]!));
        Assert.Equal((int)json["nights"]![0]!["events"]!, (int)json["events"]!);
    }

    [Fact]
    public void The_treated_half_of_a_night_is_not_joined_to_the_untreated_half()
    {
        _made.Ring("in/a.csv", 0, 4 * Hour);
        _made.Ring("in/cpap/b.csv", 4 * Hour + 600, 5 * Hour);

        JsonNode json = Json(Trend(_folder["in"], "--treatment", $"CPAP={_folder["in/cpap"]}"));

        Assert.Equal([false, true], Each(json, night => (bool)night["onTreatment"]!));
    }

    [Fact]
    public void A_night_without_a_date_is_not_taken_as_untreated_where_treatment_goes_by_date()
    {
        _made.Ring("in/a.csv", 0, 5 * Hour);
        _made.Text(
            "in/b.csv", "Seconds,SpO2", Enumerable.Range(0, 6 * Hour).Select(at => $"{at},{MadePieces.Spo2(at)}"));

        JsonNode json = Json(Trend(_folder["in"], "--treatment", "CPAP=2026-01-05.."));

        Assert.StartsWith("It has no date", (string?)Assert.Single(json["leftOut"]!.AsArray())!["reason"]);
    }

    [Fact]
    public void Weeks_in_a_text_file_of_a_folder_are_read_and_a_night_without_readings_is_listed()
    {
        IEnumerable<string> rows = ((int[])[0, 10, 20]).SelectMany(day => Rows(_made.Ring("x.csv", day * Day, 5 * Hour))
            .Select(row => day == 10 ? $"{row[..19]},--,--" : row).ToArray());
        _made.Text("in/weeks.txt", "DATE,TIME,SPO2,PULSE", rows);

        JsonNode json = Json(Trend(_folder["in"]));

        Assert.Equal(["weeks 2026-01-05", "weeks 2026-01-25"], Each(json, night => (string?)night["name"]));
        Assert.Equal("weeks 2026-01-15.csv", (string?)Assert.Single(json["unusedFiles"]!.AsArray())!["name"]);
    }

    [Theory]
    [InlineData(1, "fits no night", "--treatment", "CPAP=2027-01-05")]
    [InlineData(1, "Give each night one label", "--treatment", "CPAP=2026-01-05", "--label", "wine=..2026-02-01")]
    [InlineData(2, "names no file, folder or dates", "--treatment", "CPAP")]
    [InlineData(2, "names no file, folder or dates", "--treatment", "CPAP=2026-02-02..2026-01-01")]
    public void A_label_that_would_go_astray_writes_no_study(int status, string message, params string[] options)
    {
        ReportRun run = Trend([_made.Ring("a.csv", 0, Hour), .. options]);

        Assert.Equal(status, run.Status);
        Assert.Contains(message, run.Error);
        Assert.Empty(run.Files());
    }

    [Fact]
    public void A_damaged_file_is_named_in_the_study_and_stops_no_other()
    {
        _made.Ring("in/a.csv", 0, 5 * Hour);
        File.WriteAllText(_folder["in/b.edf"], "0       cut off");

        ReportRun run = Trend(_folder["in"]);

        JsonNode unused = Assert.Single(Json(run)["unusedFiles"]!.AsArray())!;
        Assert.Equal((1, "b.edf", true), (run.Status, (string?)unused["name"], (bool)unused["unreadable"]!));
        Assert.Single(Json(run)["nights"]!.AsArray());
        Assert.DoesNotContain(_folder.Root, File.ReadAllText(Path.Combine(run.Folder, "trend.html")));
    }

    [Fact]
    public void Without_a_night_nothing_is_written()
    {
        ReportRun run = Trend(_folder["in"]);

        Assert.Equal(1, run.Status);
        Assert.Contains("This folder holds no recording", run.Error);
        Assert.Empty(run.Files());
    }

    private static IEnumerable<string> Rows(string file) => File.ReadLines(file).Skip(1);

    private static JsonNode Json(ReportRun run) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(run.Folder, "trend.json")))!;

    private static IEnumerable<T> Each<T>(JsonNode json, Func<JsonNode, T> value) =>
        json["nights"]!.AsArray().Select(night => value(night!));

    private ReportRun Trend(params string[] arguments) => ReportRun.Of(_folder["out"], ["trend", .. arguments]);
}
