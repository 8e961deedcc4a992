using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

public class SpeedTestTests
{
    private const string Advice = " The device would lose samples: check its processor clock and its runtime image.";

    [Theory]
    [InlineData(600, 7_999, "")]
    [InlineData(667, 667, "")]
    [InlineData(668, 668, "A second of signal takes 668 ms, and may take 667." + Advice)]
    [InlineData(100, 8_000, "The slowest second took 8000 ms, and the buffers hold 8000." + Advice)]
    public void It_passes_with_a_margin_and_no_second_longer_than_the_buffers(int usual, int slowest, string problem)
    {
        TestReport report = SteppedClock.Run(
            new SpeedTest(new SteppedClock(second => 1_000L * (second == 29 ? slowest : usual))));

        Assert.Equal((TestKind.Speed, problem == "", problem), (report.Kind, report.Passed, report.Problem));
        Assert.Equal(1_000L * (usual * (SpeedTest.Seconds - 1) + slowest), report.BusyMicroseconds);
        Assert.Equal(1_000L * slowest, report.LongestMicroseconds);
    }
}
