using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Events;
using EdgeApnea.Analysis.Trends;
using MathNet.Numerics.Distributions;
using static EdgeApnea.Testing.MadeStudy;

namespace EdgeApnea.Analysis.Tests.Trends;

/// <summary>These hold the arithmetic to its own assumptions. They say nothing of accuracy on real people.</summary>
public sealed class IntervalTests
{
    private const int Trials = 1000;
    private const double TrueRoot = 5;

    [Fact]
    public void More_nights_narrow_the_interval_down_to_the_methods_own_error_and_no_further()
    {
        double[] widths = [.. ((int[])[1, 3, 14, 365]).Select(count => Width(Steady(count).Ahi))];
        Margins oneNight = EventModel.Shipped.Spo2Margins;

        Assert.Equal(widths.OrderDescending(), widths);
        Assert.InRange(widths[^1] / (oneNight.Below + oneNight.Above), 0.98, 1);
        Assert.InRange(Width(Steady(365).LongRunAhi), 0, 0.1);
    }

    [Fact]
    public void Nights_that_differ_give_a_wider_interval_than_nights_that_agree() => Assert.True(
        Width(new Trend(Nights(5, 45, 10, 40)).Finding!.Ahi) > Width(Steady(4).Ahi) + 0.3);

    [Theory]
    [InlineData(1, 0.8, 0.0)]
    [InlineData(3, 0.8, 0.0)]
    [InlineData(14, 0.5, 0.0)]
    [InlineData(14, 1.2, 0.0)]
    [InlineData(30, 0.8, 0.4)]
    public void The_long_run_interval_holds_the_long_run_index(int nights, double deviation, double correlation)
    {
        var random = new Random(1);
        double truth = TrueRoot * TrueRoot + deviation * deviation;

        int held = Enumerable.Range(0, Trials)
            .Select(_ => new NightGroup(null, Nights(Draw(random, nights, deviation, correlation))).LongRunAhi)
            .Count(index => index.Low <= truth && truth <= index.High);

        Assert.InRange(held, 0.87 * Trials, Trials);
    }

    [Theory]
    [InlineData(2, 0.8, 0.0)]
    [InlineData(7, 1.2, 0.0)]
    [InlineData(15, 0.8, 0.4)]
    public void Groups_that_are_alike_seldom_differ(int nights, double deviation, double correlation)
    {
        var random = new Random(2);

        int alarms = Enumerable.Range(0, Trials)
            .Select(_ => Draw(random, 2 * nights, deviation, correlation))
            .Select(all => Groups(all[..nights], Cpap, all[nights..]))
            .Count(trend => trend.Comparisons[0].Difference != Difference.WithinVariation);

        Assert.InRange(alarms, 0, 0.065 * Trials);
    }

    [Fact]
    public void A_week_against_a_week_shows_an_index_that_is_halved()
    {
        var random = new Random(3);

        int seen = Enumerable.Range(0, Trials)
            .Select(_ => Groups(Draw(random, 7, 0.6, 0), Cpap, Draw(random, 7, 0.6, 0).Select(ahi => ahi / 2)))
            .Count(trend => trend.Comparisons[0].Difference == Difference.Lower);

        Assert.InRange(seen, 0.8 * Trials, Trials);
    }

    private static NightGroup Steady(int nights) => new(null, Nights(Enumerable.Repeat(25.0, nights)));

    private static double Width(AhiEstimate index) => Math.Sqrt(index.High) - Math.Sqrt(index.Low);

    /// <summary>Each night's root takes after the one before.</summary>
    private static double[] Draw(Random random, int nights, double deviation, double correlation)
    {
        double last = Normal.Sample(random, 0, deviation);
        double fresh = deviation * Math.Sqrt(1 - correlation * correlation);
        return Series.Of(
            nights, _ => Math.Pow(TrueRoot + (last = Normal.Sample(random, correlation * last, fresh)), 2));
    }
}
