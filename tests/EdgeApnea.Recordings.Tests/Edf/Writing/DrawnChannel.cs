namespace EdgeApnea.Recordings.Tests;

/// <summary>A channel whose samples are a function of their time.</summary>
internal sealed class DrawnChannel(Func<double, double> value) : Channel
{
    /// <summary>The most samples that one read has asked for.</summary>
    public int LargestRead { get; private set; }

    /// <summary>Rounded to the steps of a converter that has so many bits between its limits.</summary>
    public static DrawnChannel Of(
        string label,
        double rateHz,
        double seconds,
        Func<double, double> value,
        (double Low, double High)? limits = null,
        int bits = 16,
        string unit = "uV")
    {
        (double low, double high) = limits ?? (-500, 500);
        double step = (high - low) / ((1 << bits) - 1);
        return new DrawnChannel(time => low + step * Math.Round((Math.Clamp(value(time), low, high) - low) / step))
        {
            Label = label,
            Unit = unit,
            RateHz = rateHz,
            SampleCount = (long)Math.Round(rateHz * seconds),
            Limits = (low, high),
            Step = step,
        };
    }

    private protected override void ReadStored(long first, Span<double> samples)
    {
        LargestRead = Math.Max(LargestRead, samples.Length);
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = value((first + i) / RateHz);
        }
    }
}
