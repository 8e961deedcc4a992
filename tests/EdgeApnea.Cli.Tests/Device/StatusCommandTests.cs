using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests;

public sealed class StatusCommandTests : IDisposable
{
    private readonly Clinic _clinic = new();

    public StatusCommandTests()
    {
        _clinic.Board.Card.Add(1, new MadeUpNight(seconds: 400));
        _clinic.Board.Card.Files["00000004.SUM"] = [1, 2, 3];
        _clinic.Board.WallTicks -= TimeSpan.FromSeconds(125).Ticks;
        _clinic.Board.IsOnUsb = true;
    }

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void The_table_tells_the_state_the_settings_and_the_nights()
    {
        (int status, string output, string error) = _clinic.Device("status");

        Assert.Equal(0, status);
        Assert.Contains("Battery        3.90 V\nUSB power      yes, so it will not record\n", output);
        Assert.Contains("Clock          2026-01-05 22:27:55, 2 min 05 s behind this PC\n", output);
        Assert.Contains("SpO2 curve     1.59584,-34.65967,112.68988 (uncalibrated)\n", output);
        Assert.EndsWith(
            """
            Night  Start                 Length  Study code  Summaries  Raw samples
                1  2026-01-05 22:30  6 min 40 s  S014             5 kB       684 kB
                4  unreadable                                     1 kB         0 kB

            """.ReplaceLineEndings("\n"),
            output);
        Assert.Contains("warning: COM3: the clock differs from this PC's. Set it with", error);
    }

    [Fact]
    public void The_json_has_the_documented_fields()
    {
        JsonNode device = JsonNode.Parse(_clinic.Device("status", "--json").Output)!;

        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "device.md"));
        JsonNode[] parts = [device, device["settings"]!, device["settings"]!["montage"]![0]!, device["nights"]![0]!];
        Assert.All(parts.SelectMany(part => part.AsObject()), field => Assert.Contains($"`{field.Key}`", page));
        Assert.Equal(
            ("idle", 3_900, true, "2026-01-05T22:27:55", -125, null),
            ((string?)device["state"], (int?)device["batteryMillivolts"], (bool?)device["usbPower"],
                (string?)device["clock"], (int?)device["clockErrorSeconds"], device["recordingNight"]));
        Assert.Equal([400, null], device["nights"]!.AsArray().Select(night => (int?)night!["durationSeconds"]));
    }

    [Fact]
    public void A_device_with_no_card_and_no_clock_still_gives_the_rest()
    {
        (_clinic.Board.Card.IsPulledOut, _clinic.Board.WallTicks) = (true, 0);

        (int status, string output, string error) = _clinic.Device("status");

        Assert.Equal(0, status);
        Assert.Contains("Clock          not set\n", output);
        Assert.EndsWith("The nights cannot be listed.\n", output);
        Assert.Contains("warning: COM3: the device cannot read its card.", error);
    }
}
