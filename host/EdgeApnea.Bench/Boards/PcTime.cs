using System.Diagnostics;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;

namespace EdgeApnea.Bench;

/// <summary>Real time, for drivers that run on this computer.</summary>
internal sealed class PcTime : IClock, IDelay
{
    private readonly Stopwatch _running = Stopwatch.StartNew();

    public long Microseconds => (long)_running.Elapsed.TotalMicroseconds;

    public long WallTicks { get; set; }

    /// <summary>A sleep can overrun by milliseconds, so the shortest waits spin.</summary>
    public void WaitMicroseconds(int microseconds)
    {
        long until = Microseconds + microseconds;
        Thread.Sleep(microseconds / 1_000);
        while (Microseconds < until)
        {
            Thread.SpinWait(100);
        }
    }
}
