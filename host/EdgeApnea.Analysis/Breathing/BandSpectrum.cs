using System.Numerics;
using System.Runtime.InteropServices;

namespace EdgeApnea.Analysis.Breathing;

/// <summary>
/// Some bins of the Hann periodogram of 128 points, padded to twice that. For a few dozen bins, products with
/// tabulated waves take a tenth of the time of MathNet's FFT.
/// </summary>
internal sealed class BandSpectrum(int firstBin, int lastBin)
{
    public const int Points = 128;

    private readonly double[][] _cosines = Waves(firstBin, lastBin, Math.Cos);
    private readonly double[][] _sines = Waves(firstBin, lastBin, Math.Sin);

    public double Power(double[] points, int bin)
    {
        double real = Dot(points, _cosines[bin - firstBin]);
        double imaginary = Dot(points, _sines[bin - firstBin]);
        return real * real + imaginary * imaginary;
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
}
