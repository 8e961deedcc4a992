using EdgeApnea.Analysis.Breathing;
using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Tests.Breathing;

public class BreathingRateTests
{
    /// <summary>At 75 beats a minute.</summary>
    private static Timeline Night(int minutes, Func<double, double> microvoltsAt, Func<double, bool>? isMissing = null)
    {
        EpochSummary Epoch(int number)
        {
            var epoch = new EpochSummary { StartMilliseconds = 30_000 * number, DurationMilliseconds = 30_000 };
            epoch.Seconds = 30;
            foreach (int time in Enumerable.Range(0, 75 * minutes).Select(beat => 800 * beat))
            {
                if (time / 30_000 == number && isMissing?.Invoke(time / 1000.0) != true)
                {
                    epoch.Heart.BeatMilliseconds[epoch.Heart.BeatCount] = time % 30_000;
                    epoch.Heart.BeatMicrovolts[epoch.Heart.BeatCount++] = (int)microvoltsAt(time / 1000.0);
                }
            }

            return epoch;
        }

        return new Timeline([.. Enumerable.Range(0, 2 * minutes).Select(Epoch)]);
    }

    private static IReadOnlyList<double?> Rates(Func<double, double> heights, Func<double, bool>? isMissing = null) =>
        BreathingRhythm.EachMinute(Night(2, heights, isMissing));

    private static Func<double, double> Breathing(double rate) => t => 1000 + 80 * Math.Sin(Math.Tau * t * rate / 60);

    [Theory]
    [InlineData(9)]
    [InlineData(14.5)]
    [InlineData(24)]
    public void The_swing_of_the_R_height_gives_the_rate(double rate) =>
        Assert.Equal([rate, rate], Rates(Breathing(rate)));

    [Fact]
    public void A_minute_with_a_gap_has_none() =>
        Assert.Equal([14, null], Rates(Breathing(14), t => t is > 80 and < 90));

    [Fact]
    public void A_night_has_a_rate_from_thirty_clear_minutes()
    {
        Assert.Null(BreathingRate.Of(Night(29, Breathing(13))));
        Assert.Equal(new BreathingRate(13, 30), BreathingRate.Of(Night(30, Breathing(13))));
    }

    [Fact]
    public void Heights_that_are_steady_or_unknown_or_random_give_none()
    {
        var random = new Random(1);
        Assert.All([.. Rates(_ => 1000), .. Rates(_ => 0), .. Rates(_ => random.Next(900, 1100))], Assert.Null);
    }
}
