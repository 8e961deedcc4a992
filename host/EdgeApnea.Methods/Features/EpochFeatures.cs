using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Features;

/// <summary>Pan's features of one channel's epoch, but for the mean, which the filter has taken away.</summary>
internal static class EpochFeatures
{
    private const int Bands = 8;

    public static double[] Of(BandPassed epoch)
    {
        double[] x = epoch.Samples;
        (double median, double edge) = (EdgeHz(epoch, 0.5), EdgeHz(epoch, 0.95));
        (double[] slope, double deviation) = (Differences(x), x.PopulationStandardDeviation());
        double[] bend = Differences(slope);
        (double meanSlope, double meanBend) = (slope.Average(Math.Abs), bend.Average(Math.Abs));
        double mobility = slope.PopulationStandardDeviation() / deviation;
        int window = x.Length < 10_000 ? 100 : (int)Math.Pow(10, Math.Floor(Math.Log10(x.Length)) - 1);
        return
        [
            .. epoch.Spectrum.Index()
                .GroupBy(line => line.Index * Bands / epoch.Spectrum.Length)
                .Select(band => band.Average(line => line.Item.Magnitude)),
            median, edge, edge - median,
            20 * Math.Log10(epoch.Spectrum.Where(line => line.Hz is >= 8 and <= 16).Sum(Power)),
            deviation, meanSlope, meanSlope / deviation, meanBend, meanBend / deviation,
            deviation * deviation, mobility,
            bend.PopulationStandardDeviation() / slope.PopulationStandardDeviation() / mobility,
            x.Chunk(window).Sum(PeakToTrough),
            x.Sum(value => value * value) * window * (BandPassed.LowHz + BandPassed.HighHz) / 2,
        ];
    }

    private static double Power((double Hz, double Magnitude) line) => line.Magnitude * line.Magnitude;

    private static double EdgeHz(BandPassed epoch, double share)
    {
        double left = share * epoch.Spectrum.Sum(Power);
        return epoch.Spectrum.FirstOrDefault(line => (left -= Power(line)) <= 0, (double.NaN, 0)).Item1;
    }

    private static double[] Differences(double[] x) => [.. x.Zip(x.Skip(1), (before, after) => after - before)];

    /// <summary>The straight line between a window's extremes, with time in samples.</summary>
    private static double PeakToTrough(double[] window) => double.Hypot(
        Array.IndexOf(window, window.Max()) - Array.IndexOf(window, window.Min()), window.Max() - window.Min());
}
