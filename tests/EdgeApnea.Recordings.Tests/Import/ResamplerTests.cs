namespace EdgeApnea.Recordings.Tests;

public sealed class ResamplerTests
{
    public static TheoryData<double> Rates => [50, 100, 125, 128, 200, 250, 256, 360, 500, 512, 1024, 199.87, 5000];

    [Theory]
    [MemberData(nameof(Rates))]
    public void Tones_in_the_pass_band_keep_their_size_and_timing(double inputHz) =>
        Assert.All([0.005, 0.1, 0.3, 0.42], share =>
        {
            double toneHz = share * Math.Min(inputHz, 250);
            Assert.InRange(WorstError(inputHz, Tone(toneHz), Tone(toneHz)), 0, 0.002);
        });

    [Theory]
    [InlineData(360, 145)]
    [InlineData(512, 200)]
    [InlineData(5000, 240)]
    public void Tones_that_would_alias_are_65_dB_down(double inputHz, double toneHz) =>
        Assert.InRange(WorstError(inputHz, Tone(toneHz), _ => 0), 0, Math.Pow(10, -65 / 20.0));

    [Theory]
    [MemberData(nameof(Rates))]
    public void An_offset_passes_with_no_ripple(double inputHz) =>
        Assert.InRange(WorstError(inputHz, _ => 1, _ => 1), 0, 1e-6);

    private static Func<double, double> Tone(double hertz) => seconds => Math.Sin(2 * Math.PI * hertz * seconds);

    /// <summary>Over two seconds, eight hours into the night, where an error in the rate would have added up.</summary>
    private static double WorstError(double inputHz, Func<double, double> signal, Func<double, double> expected)
    {
        const long FirstOutput = 8 * 3600 * 250 + 1;
        long firstInput = (long)((FirstOutput / 250.0 - 1) * inputHz);
        float[] input =
            [.. Enumerable.Range(0, (int)(4 * inputHz)).Select(i => (float)signal((firstInput + i) / inputHz))];
        float[] output = new float[500];

        new Resampler(inputHz, 250).Resample(input, firstInput, output, FirstOutput);

        return output.Select((value, i) => Math.Abs(value - expected((FirstOutput + i) / 250.0))).Max();
    }
}
