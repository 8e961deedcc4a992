using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli.Tests;

public sealed class DeviceCommandTests : IDisposable
{
    private readonly Clinic _clinic = new();

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void List_gives_each_port_and_wearable_as_an_option_and_opens_none()
    {
        _clinic.Pc = _clinic.Pc with
        {
            ListPorts = () => ["COM1", "COM3"],
            Scan = () =>
                [new("EdgeApnea-0001", "A", -60), new("EdgeApnea-3F2A", "B", -70), new("EdgeApnea-3F2A", "C", 0)],
            OpenPort = _ => throw new InvalidOperationException(),
            OpenBle = (_, _) => throw new InvalidOperationException(),
        };

        (int status, string output, _) = _clinic.Run("device", "list");

        Assert.Equal(0, status);
        Assert.Equal(
            "--port COM1\n--port COM3\n--ble EdgeApnea-0001\n--ble B  (EdgeApnea-3F2A)\n--ble C  (EdgeApnea-3F2A)\n",
            output);
    }

    [Fact]
    public void List_gives_the_ports_of_a_PC_with_no_Bluetooth()
    {
        _clinic.Pc = _clinic.Pc with
        {
            ListPorts = () => ["COM3"],
            Scan = () => throw new DeviceException("Bluetooth", "it is off."),
        };

        (int status, string output, string error) = _clinic.Run("device", "list");

        Assert.Equal((0, "--port COM3\n"), (status, output));
        Assert.EndsWith("warning: Bluetooth: it is off.\n", error);
    }

    [Theory]
    [InlineData("2026-01-05 22:30:00")]
    [InlineData("2026-07-01 09:15:00", "--time", "2026-07-01T09:15")]
    [InlineData("2026-07-01 09:15:42", "--time", "2026-07-01 09:15:42")]
    public void The_clock_is_set_from_the_PC_or_a_given_time(string expected, params string[] options)
    {
        _clinic.Board.WallTicks = 0;

        Assert.Equal((0, $"The clock of COM3 now reads {expected}.\n", ""), _clinic.Device("clock", options));
        Assert.Equal(expected, $"{new DateTime(_clinic.Board.WallTicks):yyyy-MM-dd HH:mm:ss}");
    }

    [Fact]
    public void The_passkey_that_is_printed_is_the_one_stored_and_is_drawn_anew()
    {
        string[] printed = [.. Enumerable.Range(0, 3).Select(_ => _clinic.Device("passkey").Output)];

        Assert.Equal($"{StoredState.Decode(_clinic.Board.Flash)!.Passkey}\n", printed[^1]);
        Assert.NotEqual(1, printed.Distinct().Count());
    }

    [Fact]
    public void A_passkey_that_could_not_be_stored_is_not_printed()
    {
        _clinic.Board.IsFlashBroken = true;

        (int status, string output, _) = _clinic.Device("passkey");

        Assert.Equal((1, ""), (status, output));
    }

    [Theory]
    [InlineData(null, 314_159, "--passkey", "314159")]
    [InlineData("31415\n314 159\n", 314_159)]
    [InlineData("\n", null)]
    [InlineData(null, null)]
    public void The_passkey_for_pairing_is_given_or_asked_for(string? typed, int? passkey, params string[] options)
    {
        _clinic.Typed = typed;

        string error = _clinic.Run(["device", "clock", "--ble", "EdgeApnea-3F2A", .. options]).Error;

        Assert.Equal(("EdgeApnea-3F2A", passkey), _clinic.PairedWith);
        Assert.Equal(typed is not null, error.StartsWith("Passkey of EdgeApnea-3F2A: ", StringComparison.Ordinal));
    }

    [Fact]
    public void Test_passes_on_sound_firmware()
    {
        (int status, string output, _) = _clinic.Device("test");

        Assert.Equal(0, status);
        Assert.Matches("^Self-test passed: .*\nSpeed test passed: .*\n$", output);
    }

    [Theory]
    [InlineData(TestKind.Self, "^Self-test failed. Too bad.\nSpeed test passed")]
    [InlineData(TestKind.Speed, "^Self-test passed.*\nSpeed test failed. Too bad.\n$")]
    public void Test_gives_status_1_when_either_fails(TestKind failing, string pattern)
    {
        _clinic.Pc = _clinic.Pc with { OpenPort = _ => DeviceThatFails(failing) };

        (int status, string output, _) = _clinic.Device("test");

        Assert.Equal(1, status);
        Assert.Matches(pattern, output);
    }

    [Fact]
    public void A_device_that_is_recording_tells_so_and_is_not_changed()
    {
        _clinic.StartNight();

        (int status, _, string error) = _clinic.Device("set", "--mains", "60");

        Assert.Equal((1, 50), (status, StoredState.Decode(_clinic.Board.Flash)!.Settings.MainsHz));
        Assert.StartsWith("error: COM3: the device is recording.", error);
        Assert.Contains("State          recording night 1\n", _clinic.Device("status").Output);
    }

    [Theory]
    [InlineData("device", "Required command was not provided.")]
    [InlineData("device status", "Give --port PORT or --ble NAME.")]
    [InlineData("device test", "Give only one of --port PORT or --ble NAME.", "--port", "A", "--ble", "B")]
    [InlineData("device status", "--passkey goes with --ble.", "--port", "A", "--passkey", "123456")]
    [InlineData("device status", "--passkey cannot be '012345'.", "--ble", "B", "--passkey", "012345")]
    [InlineData("device clock", "--time cannot be '05/01/2026 10:00'.", "--port", "A", "--time", "05/01/2026 10:00")]
    [InlineData("device clock", "--time cannot be '0026-01-05T10:00'.", "--port", "A", "--time", "0026-01-05T10:00")]
    [InlineData("device passkey", "Give --port PORT: the device allows this only over its cable.", "--ble", "B")]
    [InlineData("device erase", "Give --night N or --all.", "--port", "A", "--copies", "B")]
    [InlineData("device erase", "Option '--copies' is required.", "--port", "A", "--all")]
    [InlineData("device set", "Name a setting to change", "--port", "A")]
    public void Wrong_usage_is_one_line_and_reaches_no_device(string command, string problem, params string[] options)
    {
        _clinic.Meanwhile = () => Assert.Fail("A device was reached.");

        (int status, string output, string error) = _clinic.Run([.. command.Split(' '), .. options]);

        Assert.Equal((2, "", 1), (status, output, error.Count('\n')));
        Assert.StartsWith($"error: {problem}", error);
        Assert.EndsWith($" See 'edgeapnea {command} --help'.\n", error);
    }

    private static ILink DeviceThatFails(TestKind failing)
    {
        var link = new MemoryLink();
        (MessageReader request, MessageWriter reply) = (MessageReader.OfRequests(link.DeviceEnd), new(link.DeviceEnd));
        TestKind kind = default;
        return link.HostEnd(() =>
        {
            Assert.True(request.Receive(0) && request.Next(silent: false));
            switch (request.Kind)
            {
                case MessageKind.Hello:
                    reply.Status(request.Sequence, new DeviceStatus(0, 0, 0));
                    break;
                case MessageKind.StartTest:
                    kind = request.StartTest();
                    reply.Done(request.Sequence);
                    break;
                default:
                    reply.Test(request.Sequence, new() { Kind = kind, Passed = kind != failing, Problem = "Too bad." });
                    break;
            }

            return true;
        });
    }
}
