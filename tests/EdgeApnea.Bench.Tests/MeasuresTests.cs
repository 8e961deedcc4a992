namespace EdgeApnea.Bench.Tests;

public class MeasuresTests
{
    private static readonly double[] Sine =
        [.. Enumerable.Range(0, 1_000).Select(i => 5_000 + 3 * Math.Sin(Math.Tau * 50 * i / 250 + 1))];

    [Fact]
    public void A_sines_size_is_found_through_an_offset_and_lost_samples()
    {
        double[] holed = [.. Sine.Select((value, i) => i % 7 == 0 ? double.NaN : value)];

        Assert.Equal(3, holed.Amplitude(50.0 / 250), 1e-6);
    }

    [Fact]
    public void The_spectrum_holds_a_sines_power_at_its_frequency()
    {
        double[] density = Sine.Spectrum(rateHz: 250);

        Assert.Equal(50, Array.IndexOf(density, density.Max()));
        Assert.Equal(3 * 3 / 2.0, density.Sum(value => value * value), 1e-6);
    }

    [Fact]
    public void Samples_that_are_mostly_lost_give_no_figure_and_pass_no_limit()
    {
        double[] few = [.. Sine.Select((value, i) => i % 3 == 0 ? value : double.NaN)];

        Assert.All([few.Mean(), few.StepHeight(), few.PeakToPeak(250), few.Amplitude(0.2)], figure =>
            Assert.False((Limits.Mains with { Most = null }).Accepts(figure)));
    }
}
