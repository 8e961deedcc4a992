using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using EdgeApnea.Signal;
using static EdgeApnea.Signal.WaveletLevels;

namespace EdgeApnea.Recordings;

/// <summary>The summariser's heaviest loops in AVX2. An instance serves one summariser.</summary>
internal sealed class Avx2Loops : IFastLoops
{
    private const int Lanes = 8;

    private Avx2Fft? _fft;

    /// <summary>Null on a processor without those instructions.</summary>
    public static Avx2Loops? IfSupported() => Avx2.IsSupported ? new() : null;

    public bool Transform(long[] real, long[] imaginary, int[] cosineQ26, int[] sineQ26)
    {
        if (_fft?.Length != real.Length)
        {
            _fft = new Avx2Fft(cosineQ26, sineQ26);
        }

        return _fft.Transform(real, imaginary);
    }

    /// <summary>A wide multiplication takes every other lane, which is the very halving that a level needs.</summary>
    public int Split(int[] signal, int[] detail, int count)
    {
        int done = 0;
        for (; done + Lanes / 2 <= count; done += Lanes / 2)
        {
            ReadOnlySpan<int> x = signal.AsSpan(2 * done, 2 * Lanes - 1);
            (Vector256<int> a, Vector256<int> b) = (At(x, 0), At(x, 1));
            (Vector256<int> c, Vector256<int> d) = (At(x, 2), At(x, 3));
            (Vector256<int> e, Vector256<int> f) = (At(x, 4), At(x, 5));
            (Vector256<int> g, Vector256<int> h) = (At(x, 6), At(x, 7));
            Vector256<long> smooth = Times(a, H0Q24) + Times(b, H1Q24) + Times(c, H2Q24) + Times(d, H3Q24)
                + Times(e, H4Q24) + Times(f, H5Q24) + Times(g, H6Q24) + Times(h, H7Q24);
            Vector256<long> rough = Times(a, H7Q24) - Times(b, H6Q24) + Times(c, H5Q24) - Times(d, H4Q24)
                + Times(e, H3Q24) - Times(f, H2Q24) + Times(g, H1Q24) - Times(h, H0Q24);

            // Only the low 32 bits are kept, so the shift needs no sign.
            Vector256<long> half = Vector256.Create(1L << 23);
            Vector256<int> both = Vector256.Narrow((smooth + half) >>> 24, (rough + half) >>> 24);
            both.GetLower().CopyTo(signal, done);
            both.GetUpper().CopyTo(detail, done);
        }

        return done;
    }

    public int AddFalls(int[] samples, int start, int end, long[] distanceAtLag)
    {
        int whole = end - (end - start) % Lanes;
        for (int lag = 1; lag < distanceAtLag.Length; lag++)
        {
            Vector256<int> falls = Vector256<int>.Zero;
            for (int i = start; i < whole; i += Lanes)
            {
                falls += Vector256.Max(At(samples, i - lag) - At(samples, i), Vector256<int>.Zero);
            }

            distanceAtLag[lag] += 2L * Vector256.Sum(falls);
        }

        return whole;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> At(ReadOnlySpan<int> values, int first) =>
        Vector256.Create(values.Slice(first, Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Times(Vector256<int> values, int factor) =>
        Avx2.Multiply(values, Vector256.Create(factor));
}
