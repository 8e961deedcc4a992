namespace EdgeApnea.Signal.Tests.Oximetry;

public class OximetryChannelTests
{
    /// <summary>A quick inflow, a slow run-off and a smaller second wave, from 0 to about 1.</summary>
    private static double Blood(double t, double bpm)
    {
        double phase = t * bpm / 60 % 1;
        return phase / 0.18 * Math.Exp(1 - phase / 0.18) * (1 - Math.Pow(phase, 8))
            + 0.15 * Math.Exp(-Math.Pow((phase - 0.5) / 0.08, 2));
    }

    private static (double Red, double Infrared) Finger(double t, double ratio = 0.5, double bpm = 66) =>
        (60_000 * (1 - 0.01 * ratio * Blood(t, bpm)), 80_000 * (1 - 0.01 * Blood(t, bpm)));

    /// <summary>The second epoch of a minute of light.</summary>
    private static OximetrySummary Measure(Func<double, (double Red, double Infrared)> at, double rateHz = 25)
    {
        int next = 0;
        return Run.Seconds(new() { Oximetry = SignalForm.Waveform }, 60, (number, second) =>
        {
            for (second.Light.Count = 0; next / rateHz < number + 1; next++, second.Light.Count++)
            {
                (double red, double infrared) = at(next / rateHz);
                second.Light.Red[second.Light.Count] = (int)Math.Min(red, Sampling.FullScaleLight);
                second.Light.Infrared[second.Light.Count] = (int)Math.Min(infrared, Sampling.FullScaleLight);
            }
        })[1].Oximetry;
    }

    // The worked values of Maxim's curve.
    [Theory]
    [InlineData(0.4, 991)]
    [InlineData(0.6, 925)]
    [InlineData(0.8, 860)]
    [InlineData(1.2, 734)]
    public void The_ratio_gives_SpO2_within_three_tenths(double ratio, int tenths) =>
        Assert.All(Measure(t => Finger(t, ratio)).Spo2Tenths, value => Assert.InRange(value, tenths - 3, tenths + 3));

    [Theory]
    [InlineData(38, 25)]
    [InlineData(66, 25)]
    [InlineData(150, 25)]
    [InlineData(100, 24.625)]
    public void The_pulse_is_right_by_the_clock(int bpm, double rateHz) => Assert.All(
        Measure(t => Finger(t, bpm: bpm), rateHz).PulseBpm, value => Assert.InRange(value, bpm * 0.98, bpm * 1.02));

    [Fact]
    public void A_fall_shows_in_full_within_three_seconds()
    {
        int[] tenths = Measure(t => Finger(t, t < 40 ? 0.4 : 0.6)).Spo2Tenths;
        Assert.Equal([99, 92], new[] { tenths[9], tenths[13] }.Select(value => value / 10));
    }

    [Theory]
    [InlineData(40, 0, Quality.Detached)]
    [InlineData(70_000, 0, Quality.Flat)]
    [InlineData(70_000, 500, Quality.Noisy)]
    [InlineData(300_000, 0, Quality.Clipped)]
    public void Light_with_no_pulse_gives_no_reading(double level, double noise, Quality expected)
    {
        var random = new Random(1);
        OximetrySummary summary =
            Measure(_ => (level + noise * random.NextDouble(), level + noise * random.NextDouble()));
        Assert.All(summary.Quality, quality => Assert.Equal(expected, quality));
        Assert.All(summary.Spo2Tenths.Concat(summary.PulseBpm), value => Assert.Equal(0, value));
    }

    [Fact]
    public void A_jolt_is_not_a_desaturation()
    {
        OximetrySummary summary = Measure(t =>
        {
            double jolt = 1 + (t is > 40 and < 44 ? 0.03 * Run.Sine(1.5, t) : 0);
            return (Finger(t).Red * jolt, Finger(t).Infrared * jolt);
        });
        Assert.Equal(Quality.Noisy, summary.Quality[12]);
        Assert.All(summary.Spo2Tenths.Where(tenths => tenths > 0), tenths => Assert.InRange(tenths, 950, 965));
    }

    [Fact]
    public void Light_that_swings_over_the_whole_range_gives_no_reading() => Assert.DoesNotContain(
        Quality.Good, Measure(t => Run.Sine(4, t) > 0 ? (262_000, 262_000) : (10_000, 10_000)).Quality);

    [Theory]
    [InlineData(953, 61, Quality.Good, 953, 61)]
    [InlineData(1004, 255, Quality.Good, 1000, 0)]
    [InlineData(0, 61, Quality.Detached, 0, 0)]
    [InlineData(300, 61, Quality.Noisy, 0, 0)]
    [InlineData(1270, 61, Quality.Noisy, 0, 0)]
    public void Another_oximeters_readings_are_kept_if_possible(
        int tenths, int bpm, Quality quality, int kept, int pulse)
    {
        OximetrySummary summary = Run.Seconds(
            new() { Oximetry = SignalForm.Reported },
            1,
            (_, second) => (second.Reported.Spo2Tenths, second.Reported.PulseBpm) = (tenths, bpm))[0].Oximetry;
        Assert.Equal((quality, kept, pulse), (summary.Quality[0], summary.Spo2Tenths[0], summary.PulseBpm[0]));
        Assert.Equal(Quality.Absent, summary.Quality[1]);
    }
}
