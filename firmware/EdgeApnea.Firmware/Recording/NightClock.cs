using System;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Tells how far into a night it is, across a break, from whatever clock has outlasted the break.</summary>
internal sealed class NightClock(IClock clock)
{
    /// <summary>The wall clock and the logs may disagree by this much before the clock counts as lost.</summary>
    private const int ToleranceMilliseconds = 60_000;

    private bool _isRunning;
    private long _originMicroseconds;

    /// <summary>Since <see cref="RunFrom"/>.</summary>
    public long Milliseconds => (clock.Microseconds - _originMicroseconds) / 1_000;

    /// <summary>Whether a gap could be timed now. After a restart it takes the wall clock.</summary>
    public bool KeepsTime => _isRunning || clock.WallTicks != 0;

    /// <summary>Of the break that the night is in.</summary>
    public GapCause Cause { get; set; } = GapCause.Restart;

    public void RunFrom(int milliseconds)
    {
        _originMicroseconds = clock.Microseconds - milliseconds * 1_000L;
        _isRunning = true;
    }

    /// <summary>From the end of what was recorded until now. It ends within 24 days, however late it is.</summary>
    public Gap GapAfter(NightTail tail)
    {
        int start = tail.EndMilliseconds;
        long now = _isRunning ? Milliseconds : ByWallClock(tail.Header);
        return now < 0 || now < start - ToleranceMilliseconds
            ? new Gap(GapKind.Untimed, Cause, start, start)
            : new Gap(GapKind.Timed, Cause, start, now < start ? start : now > int.MaxValue ? int.MaxValue : (int)now);
    }

    /// <summary>Negative when the clock was not set at the start, or is not now.</summary>
    private long ByWallClock(NightHeader header) =>
        header.StartTicks == 0 ? -1 : (clock.WallTicks - header.StartTicks) / TimeSpan.TicksPerMillisecond;
}
