using System.Diagnostics;
using EdgeApnea.Devices;

namespace EdgeApnea.Cli.Tests;

public sealed class SimulateCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly List<Process> _started = [];

    public SimulateCommandTests()
    {
        File.WriteAllLines(
            _folder["o2.hea"], ["o2 2 1 90", "o2.dat 80 1/% 8 0 0 0 0 SpO2", "o2.dat 80 1/bpm 8 0 0 0 0 Pulse"]);
        File.WriteAllBytes(_folder["o2.dat"], [.. Enumerable.Repeat<byte>(128 + 95, 180)]);
        File.WriteAllText(_folder["long.hea"], "long 1 1 700000\nlong.dat 80 1/% 8 0 0 0 0 SpO2\n");
        File.WriteAllBytes(_folder["long.dat"], new byte[700_000]);
    }

    public void Dispose()
    {
        foreach (Process process in _started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _folder.Dispose();
    }

    [Fact]
    public void A_replay_shows_progress_and_names_the_night()
    {
        (int status, string output, string error) = Run("--replay ~o2.hea --card ~card");

        Assert.Equal((0, "Night 1 on ~card: 0:01:30 of ~o2.hea."), (status, output));
        Assert.EndsWith("Recording 100 %", error);
        Assert.Equal(2, Directory.GetFiles(_folder["card"]).Length);
    }

    [Theory]
    [InlineData("--card ~card", 2,
        "Give --replay FILE to record a night, or --port PORT to be a device. See 'edgeapnea --help'.")]
    [InlineData("--replay ~o2.hea", 2, "Option '--card' is required. See 'edgeapnea --help'.")]
    [InlineData("--replay ~long.hea --card ~card", 1,
        "~long.hea: it claims to last 8.11 days, and at most 7 can be read. Export one night.")]
    [InlineData("--replay ~o2.hea --card ~o2.dat", 1,
        "~o2.dat: this is no folder, and cannot be made one. Give another card.")]
    public void A_mistake_gives_one_line_and_no_card(string arguments, int status, string message)
    {
        Assert.Equal((status, "", $"error: {message}"), Run(arguments));
        Assert.False(Path.Exists(_folder["card"]));
    }

    [Theory]
    [InlineData("--replay ~absent.edf --card ~card", "~absent.edf")]
    [InlineData("--replay ~o2.hea --card ~card --port ~tty", "~tty")]
    public void A_file_or_port_that_is_not_there_fails_before_anything_is_recorded(string arguments, string named)
    {
        (int status, _, string error) = Run(arguments);

        Assert.Equal(1, status);
        Assert.StartsWith($"error: {named}: ", error);
        Assert.False(Path.Exists(_folder["card"]));
    }

    [Fact]
    public void A_device_on_a_port_offers_its_nights_until_it_is_terminated()
    {
        Prerequisite.Require(File.Exists("/usr/bin/socat"), "socat is not installed.");
        Run("--replay ~o2.hea --card ~card");
        Start("socat", $"pty,raw,echo=0,link={_folder["device"]}", $"pty,raw,echo=0,link={_folder["host"]}");
        Assert.True(SpinWait.SpinUntil(() => File.Exists(_folder["host"]), TimeSpan.FromSeconds(30)));
        string tool = typeof(Terminal).Assembly.Location;
        Process device = Start("dotnet", tool, "simulate", "--card", _folder["card"], "--port", _folder["device"]);
        Assert.StartsWith("Ready on ", device.StandardOutput.ReadLine());

        using SerialLink link = SerialLink.Open(_folder["host"]);
        DeviceClient client = DeviceClient.Connect(link, "host");
        Assert.Equal("o2", client.ReadHeader(Assert.Single(client.ListNights()))?.Label);

        Start("sh", "-c", $"kill -TERM {device.Id}");
        Assert.True(device.WaitForExit(TimeSpan.FromSeconds(30)));
        Assert.Equal(0, device.ExitCode);
    }

    private Process Start(string program, params string[] arguments)
    {
        _started.Add(Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!);
        return _started[^1];
    }

    /// <summary>A tilde stands for the scratch folder, in what goes in and in what comes out.</summary>
    private (int Status, string Output, string Error) Run(string arguments)
    {
        string root = _folder.Root + Path.DirectorySeparatorChar;
        using var output = new StringWriter();
        using var error = new StringWriter();
        int status = CommandLine.Run(
            ["simulate", .. arguments.Split(' ').Select(word => word.Replace("~", root))],
            new Terminal(output, error, interactive: false));
        return (status, output.ToString().Replace(root, "~").Trim(), error.ToString().Replace(root, "~").Trim());
    }
}
