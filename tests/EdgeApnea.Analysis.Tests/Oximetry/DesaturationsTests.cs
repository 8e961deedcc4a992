using System.Runtime.InteropServices;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Signal;
using MathNet.Numerics.Distributions;

namespace EdgeApnea.Analysis.Tests.Oximetry;

public class DesaturationsTests
{
    [Fact]
    public void A_fall_runs_from_the_last_second_at_baseline_to_the_recovery()
    {
        Desaturation fall = Assert.Single(Find(Hold(96, 60), Hold(94, 5), Hold(91, 10), Hold(94, 5), Hold(96, 60)));

        Assert.Equal(new Desaturation(59, 65, 80, BaselinePercent: 96, DepthPercent: 5), fall);
    }

    [Theory]
    [InlineData(94, 30, 0)]
    [InlineData(93, 30, 1)]
    [InlineData(85, 8, 0)]
    [InlineData(85, 9, 1)]
    public void A_fall_needs_three_points_and_ten_seconds(int nadir, int seconds, int expected) =>
        Assert.Equal(expected, Find(Hold(96, 60), Hold(nadir, seconds), Hold(96, 60)).Count);

    [Fact]
    public void Every_cycle_counts_when_SpO2_never_rests_and_never_fully_recovers()
    {
        IEnumerable<double?> cycles = Enumerable.Range(0, 3600)
            .Select(second => (double?)(88 - second / 400.0 + 4 * Math.Cos(second * Math.Tau / 40)));

        Assert.Equal(90, Find(cycles).Count);
    }

    [Fact]
    public void A_slow_drift_is_no_fall() =>
        Assert.Empty(Find(Enumerable.Range(0, 1200).Select(second => (double?)(97 - second / 120.0))));

    [Fact]
    public void A_flicker_at_the_bottom_does_not_split_a_fall() =>
        Assert.Single(Find(Hold(96, 60), Hold(92, 12), Hold(93, 12), Hold(89, 12), Hold(96, 60)));

    [Fact]
    public void A_baseline_is_not_carried_over_missing_signal() =>
        Assert.Empty(Find(Hold(96, 60), Hold(null, 1), Hold(90, 30), Hold(96, 60)));

    [Fact]
    public void A_fall_ends_before_missing_signal()
    {
        Desaturation fall = Assert.Single(Find(Hold(96, 60), Hold(93, 15), Hold(90, 9), Hold(null, 5), Hold(80, 20)));

        Assert.Equal((75, 90), (fall.EndSecond, fall.NadirPercent));
    }

    [Theory]
    [InlineData("C1", 0, 5)]
    [InlineData("C25", 0, 5)]
    [InlineData("D1", 30, 110)]
    [InlineData("D29", 30, 110)]
    public void A_real_night_keeps_its_index_through_averaging_and_noise(string record, double least, double most)
    {
        double?[] direct = ReadSpo2($"hugcdn-oxi/{record}.dat");
        var noise = new Normal(0, 0.15, new Random(1));
        IEnumerable<double?> averaged = Enumerable.Range(2, direct.Length - 2)
            .Select(i => (direct[i - 2] + direct[i - 1] + direct[i]) / 3 + noise.Sample());
        double hours = direct.Count(value => value is not null) / 3600.0;

        Assert.InRange(Find(direct).Count / hours, least, most);
        Assert.Equal(Find(direct).Count / hours, Find(averaged).Count / hours, tolerance: 2);
    }

    private static IEnumerable<double?> Hold(double? percent, int seconds) => Enumerable.Repeat(percent, seconds);

    private static IReadOnlyList<Desaturation> Find(params IEnumerable<double?>[] stretches) => Desaturations.Find(
    [
        .. stretches.SelectMany(stretch => stretch)
            .Select(value => new OximeterReading(value is null ? Quality.Lost : Quality.Good, value, null)),
    ]);

    private static double?[] ReadSpo2(string file) =>
    [
        .. MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(RealData.Find(file))).ToArray()
            .Select(value => value >= 50 ? value : (double?)null),
    ];
}
