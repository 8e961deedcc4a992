using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Signal.Tests.Brain;

/// <summary>The features of one epoch in µV at 100 Hz, straight from their definitions, in floating point.</summary>
internal static class FloatingPointFeatures
{
    private static readonly double[] Db4 =
    [
        0.23037781330885523, 0.7148465705525415, 0.6308807679295904, -0.02798376941698385,
        -0.18703481171888114, 0.030841381835986965, 0.032883011666982945, -0.010597401784997278,
    ];

    /// <summary>In the order of <see cref="BrainFeature"/>.</summary>
    /// <param name="centred">The same epoch after the drift filter.</param>
    public static double[] Of(double[] raw, double[] centred)
    {
        double[] slope = Differences(centred, 1);
        double variance = centred.PopulationVariance();
        double mobility = Math.Sqrt(slope.PopulationVariance() / variance);
        int turns = slope.Zip(slope.Skip(1)).Count(pair => pair.First * pair.Second < 0);
        double[][] levels = WaveletLevels(centred);
        return
        [
            .. BandPowers(raw),
            variance,
            centred.InterquartileRange(),
            centred.PopulationSkewness(),
            centred.PopulationKurtosis() + 3,
            centred.Zip(centred.Skip(1)).Count(pair => pair.First < 0 != pair.Second < 0),
            mobility,
            Math.Sqrt(Differences(slope, 1).PopulationVariance() / slope.PopulationVariance()) / mobility,
            Higuchi(centred),
            Math.Log(centred.Length) / (Math.Log(centred.Length) + Math.Log(1 + 0.4 * turns)),
            .. new[] { 5, 10, 30, 60 }.Select(bins => HistogramEntropy(centred, bins)),
            .. levels.Select(level => level.Average(c => c * c)),
            .. levels.Select(level => Entropy([.. level.Select(c => c * c)])),
        ];
    }

    public static double[] RemoveDrift(double[] signal)
    {
        double baseline = signal[0];
        return [.. signal.Select(sample =>
        {
            double above = sample - baseline;
            baseline += above / 100;
            return above;
        })];
    }

    private static IEnumerable<double> BandPowers(double[] epoch)
    {
        double[] hann = Window.HannPeriodic(256);
        int segments = (epoch.Length - 128) / 128;
        double[] density = new double[129];
        foreach (double[] segment in Enumerable.Range(0, segments).Select(i => epoch[(128 * i)..(128 * i + 256)]))
        {
            double mean = segment.Average();
            Complex[] bins = [.. segment.Zip(hann, (x, w) => new Complex((x - mean) * w, 0))];
            Fourier.Forward(bins, FourierOptions.NoScaling);
            for (int k = 1; k <= 128; k++)
            {
                density[k] += (k < 128 ? 2 : 1) * bins[k].MagnitudeSquared() / (100 * 96.0 * segments);
            }
        }

        (double Low, double High)[] bands = [(0.5, 4), (4, 8), (8, 13), (12, 16), (13, 30), (30, 50)];
        return bands.Select(band => density.Where((_, k) => k / 2.56 >= band.Low && k / 2.56 <= band.High).Average());
    }

    private static double[] Differences(double[] x, int lag) => [.. x.Zip(x.Skip(lag), (a, b) => b - a)];

    private static double Higuchi(double[] x)
    {
        int[] lags = [.. Enumerable.Range(1, 10)];
        double Length(int lag) => Differences(x, lag).Index().GroupBy(step => step.Index % lag)
            .Average(offset => offset.Average(step => Math.Abs(step.Item))) / lag;
        return Fit.Line([.. lags.Select(lag => -Math.Log(lag))], [.. lags.Select(lag => Math.Log(Length(lag)))]).B;
    }

    private static double HistogramEntropy(double[] x, int bins)
    {
        (double lowest, double range) = (x.Min(), x.Max() - x.Min());
        var counts = x.CountBy(value => Math.Min((int)((value - lowest) / range * bins), bins - 1));
        return Entropy([.. counts.Select(count => (double)count.Value)]) / Math.Log(2);
    }

    private static double Entropy(double[] weights)
    {
        double total = weights.Sum();
        return -weights.Where(weight => weight > 0).Sum(weight => weight / total * Math.Log(weight / total));
    }

    private static double[][] WaveletLevels(double[] signal)
    {
        double[] wavelet = [.. Db4.Reverse().Select((tap, i) => i % 2 == 0 ? tap : -tap)];
        var details = new List<double[]>();
        for (int level = 0; level < 5; level++)
        {
            double[] padded = [.. signal[..6].Reverse(), .. signal, .. signal[^7..].Reverse()];
            double[] Filter(double[] taps) =>
            [
                .. Enumerable.Range(0, (padded.Length - 6) / 2)
                    .Select(i => taps.Select((tap, j) => tap * padded[2 * i + j]).Sum()),
            ];
            details.Insert(0, Filter(wavelet));
            signal = Filter(Db4);
        }

        return [signal, .. details];
    }
}
