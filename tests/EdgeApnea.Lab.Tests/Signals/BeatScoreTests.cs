using EdgeApnea.Lab.Signals;

namespace EdgeApnea.Lab.Tests.Signals;

public class BeatScoreTests
{
    [Theory]
    [InlineData(new[] { 0.86, 2.14, 3.0 }, 3, 0, 0)]
    [InlineData(new[] { 1.16, 2.0, 3.0 }, 2, 1, 1)]
    [InlineData(new[] { 0.95, 1.05, 3.0, 4.0 }, 2, 1, 2)]
    [InlineData(new double[0], 0, 3, 0)]
    public void Each_beat_pairs_once_within_150_ms(double[] found, int matched, int missed, int falseBeats) =>
        Assert.Equal(new BeatScore(matched, missed, falseBeats), BeatScore.Of([1, 2, 3], found));

    [Fact]
    public void Records_are_pooled_by_the_beat()
    {
        BeatScore sum = BeatScore.Sum([new(90, 10, 0), new(10, 15, 100)]);
        Assert.Equal((0.8, 0.5), (sum.Sensitivity, sum.Predictivity));
    }
}
