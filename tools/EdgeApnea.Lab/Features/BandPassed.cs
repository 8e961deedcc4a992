using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace EdgeApnea.Lab.Features;

/// <summary>An epoch with nothing outside 0.3 to 35 Hz, in time and in frequency.</summary>
/// <param name="Spectrum">The magnitude of each coefficient in the band.</param>
internal sealed record BandPassed(double[] Samples, (double Hz, double Magnitude)[] Spectrum)
{
    public const double LowHz = 0.3;
    public const double HighHz = 35;

    public static BandPassed Of(double[] epoch, double rateHz)
    {
        Complex[] bins = [.. epoch.Select(sample => new Complex(sample, 0))];
        Fourier.Forward(bins, FourierOptions.Matlab);
        double Hz(int bin) => Math.Min(bin, bins.Length - bin) * rateHz / bins.Length;

        Complex[] kept = [.. bins.Select((value, bin) => Hz(bin) is >= LowHz and <= HighHz ? value : 0)];
        (double, double)[] spectrum =
        [
            .. bins.Take(bins.Length / 2).Select((value, bin) => (Hz: Hz(bin), value.Magnitude))
                .Where(line => line.Hz is >= LowHz and <= HighHz),
        ];
        Fourier.Inverse(kept, FourierOptions.Matlab);
        return new([.. kept.Select(value => value.Real)], spectrum);
    }
}
