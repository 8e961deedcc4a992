using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Testing;

/// <summary>A card, a battery, and a clock that moves only when it is told to.</summary>
internal sealed class TestBoard : IClock, IDelay, IPower
{
    public const int Millivolts = 3_900;

    public TestCard Card { get; } = new();

    public long Microseconds { get; set; } = 123_456_789;

    public long WallTicks { get; set; } = new DateTime(2026, 1, 5, 22, 30, 0).Ticks;

    public void WaitMicroseconds(int microseconds) => Microseconds += microseconds;

    public bool IsOnUsb { get; set; }

    public int ReadBatteryMillivolts() => Millivolts;

    public void Sleep()
    {
    }

    public Server Serve(ILink link) => new(link, Card, this, this);
}
