using System.Diagnostics;
using EdgeApnea.Firmware;

namespace EdgeApnea.Simulator;

/// <summary>Real time, for a device that answers a real host. Like a new board's, its wall clock is not set.</summary>
internal sealed class PcClock : IClock
{
    private readonly Stopwatch _running = Stopwatch.StartNew();
    private long? _wallOrigin;

    public long Microseconds => _running.Elapsed.Ticks / TimeSpan.TicksPerMicrosecond;

    public long WallTicks
    {
        get => _wallOrigin + _running.Elapsed.Ticks ?? 0;
        set => _wallOrigin = value == 0 ? null : value - _running.Elapsed.Ticks;
    }
}
