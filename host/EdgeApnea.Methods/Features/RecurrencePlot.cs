using EdgeApnea.Methods.Learning;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Features;

/// <summary>
/// Which runs of a series lie within √dimension SD of each other. The line of identity is left out, and the plot is
/// never held: it is walked a diagonal at a time.
/// </summary>
internal sealed class RecurrencePlot
{
    private const int ShortestLine = 2;

    /// <summary>Each has half the square of the one before, so they span a factor of four.</summary>
    private const int Radii = 5;

    private readonly double[] _pairsWithin = new double[Radii];
    private readonly double[] _linesOfLength;
    private readonly double _pairs;

    public RecurrencePlot(double[] series, int dimension)
    {
        int runs = series.Length - dimension + 1;
        double radiusSquared = dimension * series.PopulationVariance();
        (_linesOfLength, _pairs) = (new double[runs], runs * (runs - 1.0) / 2);
        for (int lag = 1; lag < runs; lag++)
        {
            Walk(series.AsSpan(..^lag), series.AsSpan(lag), dimension, radiusSquared);
        }

        _linesOfLength.AsSpan(0, ShortestLine).Clear();
    }

    public double Rate => _pairsWithin[0] / _pairs;

    /// <summary>The share of the recurrences that lie in lines.</summary>
    public double Determinism => PointsInLines / _pairsWithin[0];

    public double MeanLine => PointsInLines / Math.Max(_linesOfLength.Sum(), 1);

    public double LineEntropy => Entropy.Of(_linesOfLength);

    /// <summary>The slope of the pairs against the radius, in logarithms. NaN unless two radii hold some.</summary>
    public double CorrelationDimension
    {
        get
        {
            double[] logs = [.. _pairsWithin.Where(pairs => pairs > 0).Select(pairs => Math.Log2(pairs))];
            return logs.Length < 2 ? double.NaN : Fit.Line([.. logs.Select((_, i) => -i / 2.0)], logs).B;
        }
    }

    private double PointsInLines => _linesOfLength.Select((lines, length) => lines * length).Sum();

    private void Walk(ReadOnlySpan<double> early, ReadOnlySpan<double> late, int dimension, double radiusSquared)
    {
        (double squared, int line) = (0, 0);
        for (int i = 0; i < early.Length; i++)
        {
            squared += (early[i] - late[i]) * (early[i] - late[i]);
            if (i + 1 - dimension is >= 0 and int first)
            {
                int radius = 0;
                for (double bound = radiusSquared; radius < Radii && squared <= bound; bound /= 2)
                {
                    _pairsWithin[radius++]++;
                }

                _linesOfLength[line] += radius == 0 ? 1 : 0;
                line = radius == 0 ? 0 : line + 1;
                squared -= (early[first] - late[first]) * (early[first] - late[first]);
            }
        }

        _linesOfLength[line]++;
    }
}
