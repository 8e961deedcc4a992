using EdgeApnea.Simulator;

namespace EdgeApnea.Bridges.Tests;

/// <summary>The cable to a bridge, and the PC's clock. Each exchange takes virtual time.</summary>
internal sealed class FakeUsb : TimeProvider
{
    public VirtualClock Clock { get; } = new();

    public int ExchangeMicroseconds { get; set; } = 250;

    public bool IsUnplugged { get; set; }

    /// <summary>What the bridge was told to do with its outputs.</summary>
    public List<string> Events { get; } = [];

    public override long TimestampFrequency => VirtualClock.Second;

    public override long GetTimestamp() => Clock.Nanoseconds;

    public void Exchange()
    {
        Clock.WaitMicroseconds(ExchangeMicroseconds);
        if (IsUnplugged)
        {
            throw new IOException("Can't write to the device");
        }
    }
}
