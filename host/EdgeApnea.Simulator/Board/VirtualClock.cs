using EdgeApnea.Drivers;
using EdgeApnea.Firmware;

namespace EdgeApnea.Simulator;

/// <summary>True time since the board was powered. It moves only when the firmware waits or uses a bus.</summary>
internal sealed class VirtualClock : IDelay, IClock
{
    public const long Microsecond = 1_000;
    public const long Millisecond = 1_000_000;
    public const long Second = 1_000_000_000;

    public long Nanoseconds { get; private set; }

    public long Microseconds => Nanoseconds / Microsecond;

    /// <summary>It stands still, so a night starts at this time however long the chips take to wake.</summary>
    public long WallTicks { get; set; }

    public void Advance(long nanoseconds) => Nanoseconds += nanoseconds;

    public void WaitMicroseconds(int microseconds) => Advance(microseconds * Microsecond);
}
