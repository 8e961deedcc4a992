using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests.Analyze;

/// <summary>With the golden model, which calls a minute "low" when its SpO2 is.</summary>
public sealed class ModelOptionTests : IDisposable
{
    private static readonly string Golden =
        File.ReadAllText(Path.Join(Repository.Root, "tests/Golden/version1.model.json"));

    private readonly ScratchFolder _folder = new();
    private readonly string _nap;

    /// <summary>Its third minute is low, and its sixth has a second without a reading.</summary>
    public ModelOptionTests() => _nap = OximetryRecord.Write(
        _folder["nap"], 480, second => second == 345 ? 0 : second / 60 == 2 ? 92 : 95 + second / 20 % 2);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_model_adds_its_classes_and_changes_nothing_else()
    {
        ReportRun with = Analyze(Golden), without = ReportRun.Of(_folder["plain"], "analyze", _nap);

        JsonObject night = with.Night("nap").AsObject();
        Assert.Equal("[0,0,1,0,0,null,0,0]", night["studies"]![0]!["found"]!.ToJsonString());
        Assert.Contains("For research only.", with.Page("nap"));
        Assert.DoesNotContain("Research models", without.Page("nap"));
        night.Remove("studies");
        Assert.Equal(without.Night("nap").ToJsonString(), night.ToJsonString());
    }

    [Fact]
    public void It_keeps_to_the_analysed_time_in_each_night_of_a_batch()
    {
        ReportRun run =
            Analyze(Golden, OximetryRecord.Write(_folder["other"], 480), "--from", "+0:02", "--to", "+0:05");

        JsonNode study = run.Night("nap")["studies"]![0]!;
        Assert.Equal((120, "[1,0,0]"), ((int)study["startSecond"]!, study["found"]!.ToJsonString()));
        Assert.Equal("[0,0,0]", run.Night("other")["studies"]![0]!["found"]!.ToJsonString());
    }

    [Fact]
    public void A_model_of_some_stages_judges_those_alone()
    {
        File.WriteAllLines(_folder["stages.txt"], [.. Enumerable.Repeat("W", 4), .. Enumerable.Repeat("N2", 12)]);

        ReportRun run =
            Analyze(Golden.Replace("\"stages\": []", "\"stages\": [\"n2\"]"), "--hypnogram", _folder["stages.txt"]);

        Assert.Equal("[null,null,1,0,0,null,0,0]", run.Night("nap")["studies"]![0]!["found"]!.ToJsonString());
    }

    [Theory]
    [InlineData("\"kappa\": 0.5", "\"kappa\": 0.1", "It does little better than chance.")]
    [InlineData("\"quick\": false", "\"quick\": true", "It comes from a quick run")]
    [InlineData("\"low\"", "\"<i>ill\"", "<bdi>&lt;i&gt;ill</bdi> 1 min")]
    [InlineData("[3, 2]", "[0, 2]", "<bdi>calm</bdi> was never learnt")]
    [InlineData("\"usesBeats\": false", "\"usesBeats\": true", "<b>Not used:</b> it needs an ECG or beat times.")]
    [InlineData("\"stages\": []", "\"stages\": [\"rem\"]", "<b>Not used:</b> it needs sleep stages")]
    public void The_page_says_what_holds_of_it(string part, string changed, string said) =>
        Assert.Contains(said, Analyze(Golden.Replace(part, changed)).Page("nap"));

    [Theory]
    [InlineData("\"schemaVersion\": 1", "\"schemaVersion\": 2", "has version 2, and only 1 is known here")]
    [InlineData("\"classifier\"", "\"runs\"", "this is no model")]
    [InlineData("\"features\": 60,", "", "missing required properties including: 'features'")]
    [InlineData("\"fusedMinute\"", "\"other\"", "'other'")]
    [InlineData("\"calm\", ", "", "It does not name two classes")]
    [InlineData("[10, 30]", "[10, 60]", "Its parts do not fit")]
    [InlineData("\"series\": 1", "\"series\": 0", "Its parts do not fit")]
    [InlineData("\"guess\", \"class\": 1", "\"guess\", \"class\": 2000000000", "Its parts do not fit")]
    [InlineData("\"onnx\": \"", "\"onnx\": \"AAAA", "not an ONNX model")]
    [InlineData("\n}", "", "damaged")]
    public void A_bad_model_gets_one_line_and_no_report(string part, string changed, string why)
    {
        ReportRun run = Analyze(Golden.Replace(part, changed));

        Assert.StartsWith($"error: {_folder["model.json"]}: ", run.Error);
        Assert.Contains(why, Assert.Single(run.Error.TrimEnd().Split('\n')));
        Assert.Equal((1, 0), (run.Status, run.Files().Count()));
    }

    private ReportRun Analyze(string model, params string[] more)
    {
        File.WriteAllText(_folder["model.json"], model);
        return ReportRun.Of(_folder["out"], ["analyze", _nap, .. more, "--model", _folder["model.json"]]);
    }
}
