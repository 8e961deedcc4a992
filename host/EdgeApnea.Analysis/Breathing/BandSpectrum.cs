using System.Numerics;
using System.Runtime.InteropServices;

namespace EdgeApnea.Analysis.Breathing;

/// <summary>
/// The spectrum of a minute of values at beats, in bins of half a cycle a minute: a Hann periodogram of 128 points,
/// padded to twice that. For a few dozen bins, products with tabulated waves are far quicker than MathNet's FFT.
/// </summary>
internal sealed class BandSpectrum(int firstBin, int lastBin)
{
    private const int Points = 128;

    private readonly double[][] _cosines = Waves(firstBin, lastBin, Math.Cos);
    private readonly double[][] _sines = Waves(firstBin, lastBin, Math.Sin);
    private readonly double[] _slopes = new double[Points];
    private readonly double[] _power = new double[lastBin + 1];

    /// <summary>Adds each bin's share of the power up to the highest; nothing if the values do not move.</summary>
    /// <param name="times">Two or more, rising, in seconds from the start of the minute.</param>
    public void AddShares(List<double> times, List<double> values, int highestBin, double[] shares)
    {
        TakeSlopes(times, values);
        double total = 0;
        for (int bin = firstBin; bin <= highestBin; bin++)
        {
            double real = Dot(_slopes, _cosines[bin - firstBin]);
            double imaginary = Dot(_slopes, _sines[bin - firstBin]);
            total += _power[bin] = real * real + imaginary * imaginary;
        }

        for (int bin = firstBin; bin <= highestBin && total > 1e-12; bin++)
        {
            shares[bin] += _power[bin] / total;
        }
    }

    private static double[][] Waves(int firstBin, int lastBin, Func<double, double> wave) =>
        Series.Of(lastBin - firstBin + 1, row => Series.Of(Points, point =>
            (0.5 - 0.5 * Math.Cos(Math.Tau * point / Points)) * wave(Math.PI * (firstBin + row) * point / Points)));

    private static double Dot(ReadOnlySpan<double> points, ReadOnlySpan<double> wave)
    {
        ReadOnlySpan<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(points);
        ReadOnlySpan<Vector<double>> weights = MemoryMarshal.Cast<double, Vector<double>>(wave);
        Vector<double> sum = Vector<double>.Zero;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += values[i] * weights[i];
        }

        return Vector.Sum(sum);
    }

    /// <summary>
    /// Of the values joined by straight lines, and level at both ends. In slopes, the larger, slower swings of the
    /// heart rate do not bury the breathing.
    /// </summary>
    private void TakeSlopes(List<double> times, List<double> values)
    {
        int next = 1;
        double before = At(0);
        for (int point = 0; point < Points; point++)
        {
            double after = At(point + 1);
            (_slopes[point], before) = (after - before, after);
        }

        double At(int point)
        {
            double time = Math.Clamp(60.0 * point / Points, times[0], times[^1]);
            while (times[next] < time)
            {
                next++;
            }

            double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
            return values[next - 1] + share * (values[next] - values[next - 1]);
        }
    }
}
