using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests.Analyze;

/// <summary>Each recording starts at 22:30 on 5 January 2026, unless it has no start.</summary>
public sealed class PeriodTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(3, "--from 23:00 --to 00:45:30", 1800, 8130)]
    [InlineData(3, "--from +0:30", 1800, 10_800)]
    [InlineData(3, "--to 24:00", 0, 5400)]
    [InlineData(3, "--from 22:29:30 --to 2026-01-06T01:00", 0, 9000)]
    [InlineData(27, "--from 2026-01-06T23:00 --to 00:30", 88_200, 93_600)]
    [InlineData(27, "--from 23:00 --to +2:00", 1800, 7200)]
    [InlineData(27, "--from 13:00 --to 14:00", 52_200, 55_800)]
    public void Times_are_placed_in_the_recording(int hours, string options, int lightsOff, int lightsOn)
    {
        ReportRun run = Analyze(OximetryRecord.Write(_folder["night"], hours * 3600), options);

        JsonNode night = run.Night("night");
        JsonNode recording = night["recording"]!;
        Assert.Equal((lightsOff, lightsOn), ((int)recording["lightsOffSecond"]!, (int)recording["lightsOnSecond"]!));
        Assert.Equal(lightsOn - lightsOff, (int)night["oximetry"]!["validSeconds"]!);
        Assert.Equal(hours * 60, night["apnea"]!["minuteProbability"]!.AsArray().Count);
        Assert.Equal("", run.Error);
        Assert.Contains("<b>Analysed from ", run.Page("night"));
    }

    [Theory]
    [InlineData(1, 3, "--from 09:00", "--from 09:00 lies outside the recording, which runs from 2026-01-05 22:30 to")]
    [InlineData(1, 3, "--to 2026-01-04T23:00", "--to 2026-01-04T23:00 lies outside the recording")]
    [InlineData(1, 3, "--from 01:00 --to 23:00", "--from 01:00 --to 23:00 does not end after it starts")]
    [InlineData(1, 27, "--from 00:10", "00:10 comes more than once")]
    [InlineData(2, 3, "--from +2:00 --to +1:00", "--to +1:00 is not later than --from +2:00.")]
    [InlineData(2, 3, "--from 2026-02-30T01:00", "--from cannot be '2026-02-30T01:00'.")]
    [InlineData(0, 3, "--from 22:00", "Only the recorded part was analysed, and sleep latency counts from its start.")]
    public void A_period_that_does_not_fit_is_named(int status, int hours, string options, string message)
    {
        ReportRun run = Analyze(OximetryRecord.Write(_folder["night"], hours * 3600), options);

        Assert.Equal((status, status == 0), (run.Status, run.Files().Any()));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_recording_with_no_start_takes_no_time_on_the_clock()
    {
        string file = OximetryRecord.Write(_folder["night"], 3600, start: "");

        Assert.Contains("does not say when it started, so --from 00:10 cannot", Analyze(file, "--from 00:10").Error);
        Assert.Equal(3000, (int)Analyze(file, "--from +0:10").Night("night")["recording"]!["analysedSeconds"]!);
    }

    private ReportRun Analyze(string file, string options) =>
        ReportRun.Of(_folder["out"], ["analyze", file, .. options.Split(' ')]);
}
