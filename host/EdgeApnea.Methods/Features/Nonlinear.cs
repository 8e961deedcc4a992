using EdgeApnea.Methods.Learning;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Features;

/// <summary>Saghafi's eight measures of a series. None depends on its offset or its unit.</summary>
internal static class Nonlinear
{
    private const int HistogramBins = 16;

    /// <param name="dimension">Of the embedding.</param>
    /// <param name="longestStride">Of Higuchi's curves.</param>
    public static double[] Of(double[] series, int dimension, int longestStride)
    {
        var plot = new RecurrencePlot(series, dimension);
        return
        [
            SampleEntropy(series), ShannonEntropy(series), Higuchi(series, longestStride), plot.CorrelationDimension,
            plot.Rate, plot.Determinism, plot.MeanLine, plot.LineEntropy,
        ];
    }

    /// <summary>
    /// Richman and Moorman's, for runs of two within 0.2 SD. Where no run of three matches, it is their upper bound.
    /// </summary>
    private static double SampleEntropy(double[] x)
    {
        double tolerance = 0.2 * x.PopulationStandardDeviation();
        (int templates, long twos, long threes) = (x.Length - 2, 0, 0);

        // In order of their first values, the runs that can match one follow it directly.
        (double A, double B, double C)[] runs = [.. x.Zip(x[1..], x[2..]).Order()];
        for (int i = 0; i < templates; i++)
        {
            for (int j = i + 1; j < templates && runs[j].A - runs[i].A <= tolerance; j++)
            {
                bool matches = Math.Abs(runs[i].B - runs[j].B) <= tolerance;
                twos += matches ? 1 : 0;
                threes += matches & Math.Abs(runs[i].C - runs[j].C) <= tolerance ? 1 : 0;
            }
        }

        return Math.Log(threes > 0 ? (double)twos / threes : templates * (templates - 1.0) / 2);
    }

    private static double ShannonEntropy(double[] x)
    {
        (double least, double range) = (x.Min(), x.Max() - x.Min());
        return Entropy.Of(
        [
            .. x.CountBy(value => Math.Min(Math.Floor((value - least) / range * HistogramBins), HistogramBins - 1))
                .Select(bin => (double)bin.Value),
        ]);
    }

    private static double Higuchi(double[] x, int longestStride)
    {
        int[] strides = [.. Enumerable.Range(1, longestStride)];
        double Length(int stride) => Enumerable.Range(0, stride).Average(first => Enumerable
            .Range(0, (x.Length - 1 - first) / stride)
            .Average(i => Math.Abs(x[first + (i + 1) * stride] - x[first + i * stride])))
            * (x.Length - 1) / stride / stride;

        return Fit.Line([.. strides.Select(k => -Math.Log(k))], [.. strides.Select(k => Math.Log(Length(k)))]).B;
    }
}
