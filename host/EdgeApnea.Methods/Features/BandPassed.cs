using System.Numerics;

namespace EdgeApnea.Methods.Features;

/// <summary>An epoch with nothing outside 0.3 to 35 Hz, in time and in frequency.</summary>
/// <param name="Spectrum">The magnitude of each coefficient in the band.</param>
internal sealed record BandPassed(double[] Samples, (double Hz, double Magnitude)[] Spectrum)
{
    public const double LowHz = 0.3;
    public const double HighHz = 35;

    public static BandPassed Of(double[] epoch, double rateHz)
    {
        Complex[] bins = Spectra.Of(epoch);
        double Hz(int bin) => Math.Min(bin, bins.Length - bin) * rateHz / bins.Length;

        Complex[] kept = [.. bins.Select((value, bin) => Hz(bin) is >= LowHz and <= HighHz ? value : 0)];
        (double, double)[] spectrum =
        [
            .. bins.Take(bins.Length / 2).Select((value, bin) => (Hz: Hz(bin), value.Magnitude))
                .Where(line => line.Hz is >= LowHz and <= HighHz),
        ];
        return new([.. Spectra.Inverse(kept).Select(value => value.Real)], spectrum);
    }
}
