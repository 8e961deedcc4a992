using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Bench;

/// <summary>
/// Figures of a stretch of samples, in which NaN is one that was lost. Each is NaN where too many were.
/// </summary>
internal static class Measures
{
    /// <summary>No datasheet's limit means anything for fewer.</summary>
    private const double LeastShare = 0.5;

    public static double Mean(this double[] samples) => Statistics.Mean(Known(samples));

    /// <summary>From the low level of a square wave to the high one, whatever its edges do.</summary>
    public static double StepHeight(this double[] samples) =>
        Known(samples) is var known ? known.Quantile(0.8) - known.Quantile(0.2) : double.NaN;

    /// <summary>The median over whole seconds, which is how the datasheet limits noise.</summary>
    public static double PeakToPeak(this double[] samples, int rateHz) => samples.Chunk(rateHz)
        .Where(second => second.Length == rateHz)
        .Select(Known)
        .Where(second => second.Length > 0)
        .Select(second => second.Max() - second.Min())
        .Median();

    /// <summary>The peak of a sine, by least squares, so that neither an offset nor a lost sample moves it.</summary>
    public static double Amplitude(this double[] samples, double cyclesPerSample)
    {
        double[] known = Known(samples);
        if (known.Length < 3)
        {
            return double.NaN;
        }

        double[] angles = [.. samples.Index().Where(at => !double.IsNaN(at.Item))
            .Select(at => Math.Tau * cyclesPerSample * at.Index)];
        double[] weights = Fit.LinearCombination(angles, known, _ => 1, Math.Sin, Math.Cos);
        return double.Hypot(weights[1], weights[2]);
    }

    /// <summary>
    /// By Welch's method, with Hann windows of a second: the density in units per √Hz at each whole hertz.
    /// </summary>
    public static double[] Spectrum(this double[] samples, int rateHz)
    {
        double[] window = Window.HannPeriodic(rateHz);
        double[][] powers =
        [
            .. Enumerable.Range(0, Math.Max(0, 2 * samples.Length / rateHz - 1))
                .Select(half => samples[(half * rateHz / 2)..(half * rateHz / 2 + rateHz)])
                .Where(second => !second.Any(double.IsNaN))
                .Select(second => Power(second, window)),
        ];
        double scale = 2 / (rateHz * window.Sum(weight => weight * weight));
        return [.. Enumerable.Range(0, rateHz / 2)
            .Select(hz => Math.Sqrt(scale * powers.Select(power => power[hz]).Mean()))];
    }

    private static double[] Power(double[] second, double[] window)
    {
        double mean = second.Average();
        System.Numerics.Complex[] bins = [.. second.Zip(window, (sample, weight) => (sample - mean) * weight)];
        Fourier.Forward(bins, FourierOptions.NoScaling);
        return [.. bins.Select(bin => bin.MagnitudeSquared())];
    }

    private static double[] Known(double[] samples) =>
        Array.FindAll(samples, double.IsFinite) is var known && known.Length >= LeastShare * samples.Length
            ? known
            : [];
}
