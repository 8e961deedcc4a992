using System.Text.Json.Nodes;
using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Simulator;

namespace EdgeApnea.Cli.Tests.Bench;

public sealed class BenchCommandTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private SimulatedBoard _board = OnBench(BoardFault.None);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_good_board_gives_status_0_and_every_run_is_kept_under_its_serial_number()
    {
        (int status, string output, _) = Run("bench", "--port", "P", "--json", "--out", _scratch.Root);
        Run("bench", "--port", "P", "--quick", "--out", _scratch.Root);

        JsonNode result = JsonNode.Parse(output)!;
        Assert.Equal((0, true), (status, (bool)result["passed"]!));
        Assert.Equal(
            ["name", "passed", "measured", "expected", "advice"],
            result["checks"]![0]!.AsObject().Select(field => field.Key));
        string[] runs = [.. Directory.GetDirectories(_scratch["SIMULATED-0001"]).Order()];
        Assert.Equal(["2026-01-05_090000", "2026-01-05_090000_2"], runs.Select(Path.GetFileName));
        Assert.Equal(output, File.ReadAllText(Path.Join(runs[0], "bench.json")));
    }

    [Fact]
    public void A_broken_board_gives_status_1_and_ends_on_its_advice()
    {
        _board = OnBench(BoardFault.NoCard);

        (int status, string output, string error) = Run("bench", "--port", "P", "--quick", "--out", _scratch.Root);

        Assert.Equal(1, status);
        Assert.Matches(@"FAIL  Card +cannot be written", output);
        Assert.EndsWith("FAT32.\nBoard SIMULATED-0001 FAILED 1 of 54 checks; some were not run.\n", output);
        Assert.Contains("electrodes must be on nobody", error);
    }

    [Fact]
    public void Live_and_capture_follow_the_signals()
    {
        string live = Run("bench", "live", "--port", "P", "--seconds", "3").Output;
        string captured = Run("bench", "capture", "--port", "P", "--seconds", "4", "--out", _scratch["c.bdf"]).Output;

        Assert.Equal(3, live.Split('\n').Count(line => line.Contains("ECG: ")));
        Assert.EndsWith("c.bdf: 4 s, 0 samples lost.\n", captured);
        Assert.Equal(4, (int)JsonNode.Parse(Run("inspect", _scratch["c.bdf"], "--json").Output)!["durationSeconds"]!);
    }

    [Fact]
    public void A_capture_replaces_no_file_and_fails_on_a_bad_name_before_it_begins()
    {
        File.WriteAllText(_scratch["c.bdf"], "earlier");
        int Capture(string name) => Run("bench", "capture", "--port", "P", "--out", _scratch[name]).Status;

        Assert.Equal((2, 2, 1), (Capture("c.bdf"), Capture("new/"), Capture(new string('n', 300))));
        Assert.Equal("earlier", File.ReadAllText(Directory.GetFileSystemEntries(_scratch.Root).Single()));
        Assert.InRange(_board.Clock.Microseconds, 0, 10_000_000);
    }

    [Fact]
    public void A_curve_is_stored_as_calibrated_only_on_enough_evidence()
    {
        string table = _scratch["r.csv"];
        JsonNode Settings() => JsonNode.Parse(Run("device", "status", "--port", "P", "--json").Output)!["settings"]!;
        Assert.Equal(0, Run("bench", "reading", table, "--spo2", "97", "--port", "P").Status);
        File.WriteAllLines(
            table, Enumerable.Range(4, 7).Select(i => $"{i / 10.0},{110 - 2.5 * i}").Prepend("ratio,spo2"));
        Assert.Equal(1, Run("bench", "fit", table, "--port", "P").Status);
        Assert.False((bool)Settings()["spo2Calibrated"]!);

        File.AppendAllLines(table, File.ReadAllLines(table).Skip(1));

        Assert.Contains("C: 0,-25,110\n", Run("bench", "fit", table, "--port", "P").Output);
        Assert.Equal(
            ("[0,-25,110]", true), (Settings()["spo2Curve"]!.ToJsonString(), (bool)Settings()["spo2Calibrated"]!));
    }

    [Theory]
    [InlineData("bench", "Give --port PORT, --ble NAME or --bridge")]
    [InlineData("bench --bridge ft232h", "needs --chip")]
    [InlineData("bench --port P --chip ads1299", "--chip goes with --bridge")]
    [InlineData("bench --port P --leads worn", "Give plug or open")]
    [InlineData("bench live --port P --seconds 0", "Give 1 to 7200")]
    [InlineData("bench reading r.csv --port P --spo2 101", "Give 50 to 100")]
    [InlineData("simulate --card c --port P --fault broken", "no-ads1299, no-drdy, dead-channel, noisy-channel")]
    [InlineData("simulate --card c --replay r.edf --fault no-max30102", "--fault goes with --port")]
    public void Wrong_usage_is_told_before_any_board_is_reached(string line, string why)
    {
        (int status, _, string error) = Run(line.Split(' '));

        Assert.Equal(2, status);
        Assert.Contains(why, error);
    }

    private static SimulatedBoard OnBench(BoardFault fault)
    {
        var board = new SimulatedBoard(new MemoryCard(), Simulator.BoardOptions.OfBatch(seed: 1, fault));
        board.PutOnBench();
        return board;
    }

    private (int Status, string Output, string Error) Run(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var workstation = new Workstation
        {
            Now = () => new DateTime(2026, 1, 5, 9, 0, 0),
            OpenPort = _ =>
            {
                var link = new MemoryLink();
                Wearable device = _board.Boot(link.DeviceEnd);
                return link.HostEnd(() => device.Poll(waitMilliseconds: 0));
            },
        };
        int status = CommandLine.Run(arguments, new Terminal(output, error, interactive: false), workstation);
        return (status, output.ToString(), error.ToString());
    }
}
