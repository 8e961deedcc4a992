using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

public class SelfTestTests
{
    private readonly SteppedClock _clock = new(_ => 1_000);

    [Fact]
    public void It_passes_on_dotnet()
    {
        TestReport report = SteppedClock.Run(new SelfTest(_clock));

        Assert.Equal((TestKind.Self, true, ""), (report.Kind, report.Passed, report.Problem));
        Assert.Equal((290, 290_000), (report.DoneSeconds, report.BusyMicroseconds));
    }

    [Theory]
    [InlineData(0, 30)]
    [InlineData(9, 290)]
    public void It_fails_at_the_first_epoch_that_differs(int epoch, int doneSeconds)
    {
        int[] checksums = GoldenNight.Checksums();
        int found = checksums[epoch];
        checksums[epoch] = 7;

        TestReport report = SteppedClock.Run(new SelfTest(_clock, checksums, SignedArithmetic.Operand()));

        Assert.Equal((false, doneSeconds), (report.Passed, report.DoneSeconds));
        Assert.StartsWith($"The records of test epoch {epoch} have the checksum {found}, not 7.", report.Problem);
    }

    [Fact]
    public void It_fails_at_once_on_wrong_arithmetic()
    {
        TestReport report = SteppedClock.Run(new SelfTest(_clock, GoldenNight.Checksums(), [0x18, 0xFC, 0xFF, 0]));

        Assert.Equal((false, 0), (report.Passed, report.DoneSeconds));
        Assert.StartsWith("The runtime goes wrong in reading four bytes. Do not record", report.Problem);
    }
}
