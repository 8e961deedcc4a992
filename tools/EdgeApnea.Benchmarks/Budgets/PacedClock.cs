using EdgeApnea.Benchmarks.Counting;
using EdgeApnea.Firmware;
using EdgeApnea.Simulator;

namespace EdgeApnea.Benchmarks.Budgets;

/// <summary>Makes instructions take time: at each look at the clock, the chips catch up with them.</summary>
internal sealed class PacedClock(VirtualClock clock, int instructionsPerSecond) : IClock
{
    private long _charged = Tally.Instructions;

    public long Microseconds
    {
        get
        {
            long owed = Tally.Instructions - _charged;
            _charged += owed;
            clock.Advance(owed * VirtualClock.Second / instructionsPerSecond);
            return clock.Microseconds;
        }
    }

    public long WallTicks
    {
        get => clock.WallTicks;
        set => clock.WallTicks = value;
    }
}
