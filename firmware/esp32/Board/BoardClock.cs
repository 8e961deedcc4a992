using System;
using System.Threading;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;

namespace EdgeApnea.Esp32;

/// <summary>The runtime knows no time zones, so its UTC clock is given local time.</summary>
internal sealed class BoardClock : IClock, IDelay
{
    /// <summary>The clock starts in 1970 when it has had no power.</summary>
    private const int FirstSetYear = 2020;

    /// <summary>A sleep is counted in the scheduler's ticks, and can be short by one.</summary>
    private const int TickMicroseconds = 10_000;

    private long _microseconds;

    public long Microseconds
    {
        get
        {
            // Only a store takes the interpreter's unsigned tag off a value.
            _microseconds = (long)HighResTimer.GetCurrent();
            return _microseconds;
        }
    }

    /// <summary>It is set to the nearest second.</summary>
    public long WallTicks
    {
        get
        {
            DateTime now = DateTime.UtcNow;
            return now.Year < FirstSetYear ? 0 : now.Ticks;
        }

        set
        {
            // This runtime's DateTime ends with the year 3000. A time that it cannot hold leaves the clock unset.
            bool fits = value > DateTime.UnixEpoch.Ticks && value < DateTime.MaxValue.Ticks - TimeSpan.TicksPerSecond;
            Rtc.SetSystemTime(fits ? new DateTime(value + TimeSpan.TicksPerSecond / 2) : DateTime.UnixEpoch);
        }
    }

    public void WaitMicroseconds(int microseconds)
    {
        long end = Microseconds + microseconds;
        for (long left = microseconds; left > 0; left = end - Microseconds)
        {
            if (left >= TickMicroseconds)
            {
                Thread.Sleep((int)(left / 1_000));
            }
        }
    }
}
