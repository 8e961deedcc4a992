using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli.Tests;

/// <summary>A PC with a folder of nights, and the real firmware behind any port or Bluetooth name.</summary>
internal sealed class Clinic : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public Clinic() => Pc = new Workstation
    {
        OpenPort = _ => Connect(),
        OpenBle = (name, askPasskey) =>
        {
            PairedWith = (name, askPasskey());
            return Connect();
        },
        ListPorts = () => [],
        Scan = () => [],
        Now = () => new DateTime(2026, 1, 5, 22, 30, 0),
    };

    public TestBoard Board { get; } = new();

    public Workstation Pc { get; set; }

    /// <summary>What is typed at a question; null for no terminal.</summary>
    public string? Typed { get; set; }

    /// <summary>Called before each step of the firmware.</summary>
    public Action? Meanwhile { get; set; }

    public (string Name, int? Passkey) PairedWith { get; private set; }

    public string Nights => _folder["nights"];

    public void Dispose() => _folder.Dispose();

    public (int Status, string Output, string Error) Run(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        using StringReader? keyboard = Typed is null ? null : new StringReader(Typed);
        int status = CommandLine.Run(arguments, new Terminal(output, error, interactive: false, keyboard), Pc);
        return (status, output.ToString(), error.ToString());
    }

    public (int Status, string Output, string Error) Device(string command, params string[] more) =>
        Run(["device", command, "--port", "COM3", .. more]);

    public (int Status, string Output, string Error) Sync(params string[] more) =>
        Run(["sync", "--port", "COM3", "--out", Nights, .. more]);

    /// <summary>Presses the button, and leaves that firmware recording behind the port.</summary>
    public void StartNight()
    {
        var link = new MemoryLink();
        Wearable device = Board.Serve(link.DeviceEnd);
        Board.Presses++;
        for (int polls = 0; device.State != DeviceState.Recording; polls++)
        {
            Assert.InRange(polls, 0, 100_000);
            device.Poll(0);
        }

        Pc = Pc with { OpenPort = _ => link.HostEnd(() => device.Poll(0)) };
    }

    /// <summary>The firmware starts afresh each time, so only what it has stored outlasts a command.</summary>
    private ILink Connect()
    {
        var link = new MemoryLink();
        Wearable device = Board.Serve(link.DeviceEnd);
        return link.HostEnd(() =>
        {
            Meanwhile?.Invoke();
            return device.Poll(0);
        });
    }
}
