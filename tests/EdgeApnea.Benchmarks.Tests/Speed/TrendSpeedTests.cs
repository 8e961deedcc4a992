using EdgeApnea.Benchmarks.Speed;
using EdgeApnea.Recordings;

namespace EdgeApnea.Benchmarks.Tests.Speed;

public sealed class TrendSpeedTests
{
    [Theory]
    [InlineData(20, 300, 365, true)]
    [InlineData(61, 300, 365, false)]
    [InlineData(20, 501, 365, false)]
    [InlineData(20, 300, 364, false)]
    public void The_limits_hold_for_the_worse_of_both_forms(double seconds, double megabytes, int nights, bool isMet)
    {
        Cost[] costs = [new(100, 100, 900), new(10, 10, 200), new(seconds, seconds, megabytes)];

        Assert.Equal(isMet, new TrendSpeed(TextWriter.Null, TextWriter.Null).Report(costs, nights));
    }

    [Fact]
    public void The_nights_are_read_as_a_rings_of_8_hours_each()
    {
        using var folder = new ScratchFolder();

        new RingYear([[96, 95, 0, 97, 94]]).WriteFolder(folder.Root, nights: 2);

        Assert.Equal(
            [(1, 28_800.0), (2, 28_800.0)],
            Directory.GetFiles(folder.Root).Order().Select(path => SignalFile.Open(path))
                .Select(file => (file.Start!.Value.Day, file.DurationSeconds)));
    }
}
