using EdgeApnea.Devices;
using EdgeApnea.Firmware;

namespace EdgeApnea.Bench.Tests;

/// <summary>The whole firmware on a simulated board and its test fixture, in virtual time.</summary>
internal sealed class Rig
{
    public Rig(BoardOptions? options = null, Action<DeviceSettings>? set = null)
    {
        var link = new MemoryLink();
        Simulated = new SimulatedBoard(Card, options ?? BoardOptions.OfBatch(seed: 1));
        Fixture = Simulated.PutOnBench();
        Firmware = Simulated.Boot(link.DeviceEnd);
        Device = DeviceClient.Connect(link.HostEnd(() => Firmware.Poll(waitMilliseconds: 0)), "the rig");
        DeviceSettings settings = Device.ReadSettings();
        set?.Invoke(settings);
        Device.WriteSettings(settings);
        Board = new DeviceBoard(Device);
    }

    /// <summary>Without the firmware's own tests, which take longer than all the rest.</summary>
    public static BenchPlan Quick { get; } = new() { RunsFirmwareTests = false };

    public MemoryCard Card { get; } = new();

    public SimulatedBoard Simulated { get; }

    public TestFixture Fixture { get; }

    public Wearable Firmware { get; }

    public DeviceClient Device { get; }

    public DeviceBoard Board { get; }

    public static string Failures(BenchResult result) =>
        string.Join("; ", result.Checks.Where(check => !check.Passed).Select(check => check.Name));

    public BenchResult Test(BenchPlan? plan = null) => BenchResult.Of(Board, plan ?? Quick, DateTimeOffset.UnixEpoch);

    /// <summary>Lets the firmware run with no request.</summary>
    public void Leave(int seconds)
    {
        for (long until = Simulated.Clock.Microseconds + seconds * 1_000_000L; Simulated.Clock.Microseconds < until;)
        {
            Firmware.Poll(waitMilliseconds: 0);
            Simulated.Clock.WaitMicroseconds(1_000);
        }
    }
}
