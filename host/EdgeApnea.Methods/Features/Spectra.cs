using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace EdgeApnea.Methods.Features;

/// <summary>Work on a stretch of signal through its Fourier transform.</summary>
internal static class Spectra
{
    public static Complex[] Of(IEnumerable<double> samples)
    {
        Complex[] bins = [.. samples.Select(sample => new Complex(sample, 0))];
        Fourier.Forward(bins, FourierOptions.Matlab);
        return bins;
    }

    /// <summary>
    /// The analytic signal of a band, which holds its lower end and not its upper. The real part is the band itself.
    /// </summary>
    public static Complex[] Analytic(Complex[] bins, double rateHz, double lowHz, double highHz) => Inverse(
    [
        .. bins.Select((value, bin) =>
            bin * rateHz / bins.Length is var hz && hz >= lowHz && hz < Math.Min(highHz, rateHz / 2) ? 2 * value : 0),
    ]);

    /// <summary>The same stretch in so many samples, without what either rate cannot hold.</summary>
    public static double[] Resample(double[] samples, int count)
    {
        // The transform takes the stretch to repeat, so a line that joins its ends is taken out and put back.
        double rise = (samples[^1] - samples[0]) * samples.Length / (samples.Length - 1);
        Complex[] bins = Of(samples.Select((sample, i) => sample - rise * i / samples.Length));
        var kept = new Complex[count];
        for (int bin = 0; 2 * bin < Math.Min(count, bins.Length); bin++)
        {
            kept[bin] = (bin == 0 ? 1.0 : 2.0) * count / bins.Length * bins[bin];
        }

        return [.. Inverse(kept).Select((value, i) => value.Real + rise * i / count)];
    }

    /// <summary>In place.</summary>
    public static Complex[] Inverse(Complex[] bins)
    {
        Fourier.Inverse(bins, FourierOptions.Matlab);
        return bins;
    }
}
