using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace EdgeApnea.Methods.Features;

/// <summary>
/// Dragomiretskiy and Zosso's variational mode decomposition (2014): narrow bands that add up to a signal, and whose
/// centres go where its power is. The sum need not be exact, which is their advice for a noisy signal.
/// </summary>
internal static class VariationalModes
{
    /// <summary>Their α, for frequencies in cycles a sample.</summary>
    private const double Narrowness = 2000;

    private const double SettledChange = 1e-7;
    private const int MostRounds = 500;

    /// <summary>From the slowest to the fastest.</summary>
    public static double[][] Of(double[] signal, int count)
    {
        // Mirrored at both ends, so that they join. A spectrum is held as real and imaginary parts in turn.
        int half = signal.Length / 2;
        Complex[] bins = Spectra.Of([.. signal[..half].Reverse(), .. signal, .. signal[half..].Reverse()]);
        double[] left = MemoryMarshal.Cast<Complex, double>(bins.AsSpan(0, signal.Length)).ToArray();
        double[] frequencies = [.. left.Select((_, i) => i / 2 / (double)bins.Length)];
        Mode[] modes = [.. Enumerable.Range(0, count).Select(k => new Mode(frequencies, centre: 0.5 * k / count))];

        double settled = SettledChange * TensorPrimitives.SumOfSquares<double>(left);
        int rounds = 0;
        while (modes.Sum(mode => mode.Update(left)) > settled && ++rounds < MostRounds)
        {
        }

        return [.. modes.OrderBy(mode => mode.Centre).Select(mode => mode.Samples()[half..(half + signal.Length)])];
    }

    private sealed class Mode(double[] frequencies, double centre)
    {
        private readonly double[] _work = new double[frequencies.Length];
        private readonly double[] _spectrum = new double[frequencies.Length];

        public double Centre { get; private set; } = centre;

        /// <summary>Filters what the others have left about its centre, and moves that to the mean frequency.</summary>
        /// <param name="left">The signal less all the modes, before and after.</param>
        /// <returns>The energy of the change.</returns>
        public double Update(double[] left)
        {
            TensorPrimitives.Add<double>(left, _spectrum, left);
            TensorPrimitives.Subtract<double>(frequencies, Centre, _work);
            TensorPrimitives.Multiply<double>(_work, _work, _work);
            TensorPrimitives.Multiply<double>(_work, Narrowness, _work);
            TensorPrimitives.Add<double>(_work, 1, _work);
            TensorPrimitives.Divide<double>(left, _work, _work);
            double change = TensorPrimitives.Distance<double>(_work, _spectrum);
            _work.CopyTo(_spectrum, 0);
            TensorPrimitives.Subtract<double>(left, _spectrum, left);

            TensorPrimitives.Multiply<double>(_spectrum, _spectrum, _work);
            double energy = TensorPrimitives.Sum<double>(_work);
            Centre = energy > 0 ? TensorPrimitives.Dot<double>(_work, frequencies) / energy : Centre;
            return change * change;
        }

        public double[] Samples()
        {
            var bins = new Complex[_spectrum.Length];
            MemoryMarshal.Cast<double, Complex>(_spectrum).CopyTo(bins);
            bins[0] /= 2;
            return Array.ConvertAll(Spectra.Inverse(bins), value => 2 * value.Real);
        }
    }
}
