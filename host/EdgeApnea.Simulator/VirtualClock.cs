using EdgeApnea.Drivers;

namespace EdgeApnea.Simulator;

/// <summary>True time since the board was powered. It moves only when the firmware waits or uses a bus.</summary>
internal sealed class VirtualClock : IDelay
{
    public const long Microsecond = 1_000;
    public const long Millisecond = 1_000_000;
    public const long Second = 1_000_000_000;

    public long Nanoseconds { get; private set; }

    public void Advance(long nanoseconds) => Nanoseconds += nanoseconds;

    public void WaitMicroseconds(int microseconds) => Advance(microseconds * Microsecond);
}
