namespace EdgeApnea.Clinic;

/// <summary>
/// Takes drift and hum off a waveform for the eye. The wearable's amplifier passes DC, so without this its traces
/// wander off the page. Each filter runs forward and back, so nothing moves in time, and none reaches across a gap.
/// </summary>
internal static class DisplayFilter
{
    public const double LowHz = 0.3;
    public const double HighHz = 35;

    /// <summary>How much more to read at each end, for the high-pass to settle.</summary>
    public const int SettlingSeconds = 5;

    public static void Apply(double[] samples, double rateHz)
    {
        foreach ((int start, int end) in Stretch.Where(samples.Length, i => !double.IsNaN(samples[i])))
        {
            Span<double> run = samples.AsSpan(start..end);
            for (int direction = 0; direction < 2; direction++)
            {
                HighPass(run, rateHz);
                if (rateHz > 2.5 * HighHz)
                {
                    LowPass(run, rateHz);
                }

                run.Reverse();
            }
        }
    }

    /// <summary>First order.</summary>
    private static void HighPass(Span<double> run, double rateHz)
    {
        double share = 1 - Math.Exp(-2 * Math.PI * LowHz / rateHz);
        double level = run[0];
        foreach (ref double sample in run)
        {
            level += share * (sample - level);
            sample -= level;
        }
    }

    /// <summary>Butterworth, of second order, by the bilinear transform.</summary>
    private static void LowPass(Span<double> run, double rateHz)
    {
        double k = Math.Tan(Math.PI * HighHz / rateHz);
        double scale = 1 / (1 + Math.Sqrt(2) * k + k * k);
        double b = k * k * scale;
        (double a1, double a2) = (2 * (k * k - 1) * scale, (1 - Math.Sqrt(2) * k + k * k) * scale);
        (double first, double second) = (0, 0);
        foreach (ref double sample in run)
        {
            double filtered = b * sample + first;
            (first, second) = (2 * b * sample - a1 * filtered + second, b * sample - a2 * filtered);
            sample = filtered;
        }
    }
}
