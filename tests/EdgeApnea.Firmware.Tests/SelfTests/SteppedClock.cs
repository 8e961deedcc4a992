using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

/// <summary>A clock by which each second of signal takes the time given, and making the signal an hour.</summary>
internal sealed class SteppedClock(Func<int, long> microsecondsOfSecond) : IClock
{
    private const long Hour = 3_600_000_000;

    private int _readings;
    private long _now;

    public long Microseconds => _now += _readings++ % 2 == 0 ? Hour : microsecondsOfSecond(_readings / 2 - 1);

    public long WallTicks { get; set; }

    public static TestReport Run(IDeviceTest test)
    {
        for (int steps = 0; !test.Report.IsFinished; steps++)
        {
            Assert.Equal((steps, false), (test.Report.DoneSeconds, test.Report.Passed));
            test.Step();
        }

        return test.Report;
    }
}
