using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests;

/// <summary>Other libraries' test files through <c>inspect --json</c>, against edfio and wfdb-python.</summary>
public sealed class ReferenceFileTests
{
    [Theory]
    [InlineData("edfio", 4)]
    [InlineData("mne", 6)]
    [InlineData("pyedflib", 6)]
    public void Edf_and_bdf_files_match(string library, int count) =>
        Assert.All(Expected(library, "files", count), entry =>
        {
            (JsonNode expected, JsonNode actual) = (entry.Value!, Inspect($"formats/{library}/{entry.Key}"));
            var start = (DateTime)actual["start"]!;

            Assert.Equal((string?)expected["header_date_time"], $"{start:dd.MM.yyHH.mm.ss}");
            Assert.Equal((double?)expected["first_record_onset_s"] ?? 0, start.TimeOfDay.TotalSeconds % 1, 1e-6);
            Assert.Equal(
                (int)expected["data_records"]! * (double)expected["record_duration_s"]!,
                (double)actual["durationSeconds"]!);
            Assert.Equal((int)expected["annotation_count"]!, (int)actual["annotationCount"]!);
            AssertChannels(expected, actual);
        });

    [Fact]
    public void Wfdb_records_match() =>
        Assert.All(Expected("wfdb", "records", 17), entry =>
        {
            (JsonNode expected, JsonNode actual) = (entry.Value!, Inspect($"formats/wfdb/{entry.Key}.hea"));

            Assert.Equal(
                (double)expected["frames"]! / (double)expected["frame_rate_hz"]!, (double)actual["durationSeconds"]!);
            AssertChannels(expected, actual);
        });

    private static JsonObject Expected(string library, string section, int count)
    {
        string json = File.ReadAllText(RealData.Find($"formats/{library}/expected.json"));
        JsonObject entries = JsonNode.Parse(json)![section]!.AsObject();
        Assert.Equal(count, entries.Count);
        return entries;
    }

    private static JsonNode Inspect(string path)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var terminal = new Terminal(output, error, interactive: false);
        Assert.Equal((0, ""), (CommandLine.Run(["inspect", RealData.Find(path), "--json"], terminal), $"{error}"));
        return JsonNode.Parse($"{output}")!;
    }

    private static void AssertChannels(JsonNode expectedFile, JsonNode actualFile)
    {
        (JsonArray all, JsonArray found) = (expectedFile["channels"]!.AsArray(), actualFile["channels"]!.AsArray());
        Assert.Equal(all.Count, found.Count);
        Assert.All(all.Zip(found), pair =>
        {
            (JsonNode expected, JsonNode actual) = (pair.First!, pair.Second!);
            Assert.Equal(
                ((string?)expected["label"], (string?)expected["unit"], (long)expected["samples"]!),
                ((string?)actual["label"], (string?)actual["unit"], (long)actual["samples"]!));
            Assert.Equal((double)expected["rate_hz"]!, (double)actual["rateHz"]!, 1e-6);
            Assert.Equal(
                expected["first5_physical"]!.AsArray().Select(value => (double?)value ?? double.NaN),
                actual["first"]!.AsArray().Select(value => (double?)value ?? double.NaN),
                (one, other) => one.Equals(other) || Math.Abs(one - other) <= 1e-9 * (1 + Math.Abs(one)));
        });
    }
}
