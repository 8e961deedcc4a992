using System.Diagnostics;
using EdgeApnea.Firmware;

namespace EdgeApnea.Simulator;

/// <summary>
/// Keeps virtual time in step with real time, for a device that answers a real host. Like a new board's, its wall
/// clock is not set.
/// </summary>
/// <param name="speed">How many of its seconds pass in a real one.</param>
internal sealed class PacedClock(VirtualClock clock, int speed = 1) : IClock
{
    private readonly Stopwatch _running = Stopwatch.StartNew();
    private long _origin = clock.Nanoseconds;
    private long? _wallOrigin;

    /// <summary>
    /// Whether the chips are sampling. Time that the PC then loses is dropped, and not blamed on the board.
    /// </summary>
    public Func<bool> IsSampling { get; set; } = () => false;

    public long Microseconds
    {
        get
        {
            long behind = _origin + _running.Elapsed.Ticks * speed * TimeSpan.NanosecondsPerTick - clock.Nanoseconds;
            if (behind < 0)
            {
                Thread.Sleep((int)(-behind / speed / VirtualClock.Millisecond));
            }
            else if (IsSampling())
            {
                _origin -= Math.Max(0, behind - VirtualClock.Second);
            }
            else
            {
                clock.Advance(behind);
            }

            return clock.Microseconds;
        }
    }

    public long WallTicks
    {
        get => _wallOrigin + _running.Elapsed.Ticks ?? 0;
        set => _wallOrigin = value == 0 ? null : value - _running.Elapsed.Ticks;
    }
}
