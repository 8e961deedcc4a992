using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    public MainsFilter NewMainsFilter() => new Avx2MainsFilter();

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
            // The slice checks the bounds for all eight loads.
            ref int x = ref signal.AsSpan(2 * done, 2 * Lanes - 1)[0];
            Vector256<int> a = Vector256.LoadUnsafe(ref x, 0);
            Vector256<int> b = Vector256.LoadUnsafe(ref x, 1);
            Vector256<int> c = Vector256.LoadUnsafe(ref x, 2);
            Vector256<int> d = Vector256.LoadUnsafe(ref x, 3);
            Vector256<int> e = Vector256.LoadUnsafe(ref x, 4);
            Vector256<int> f = Vector256.LoadUnsafe(ref x, 5);
            Vector256<int> g = Vector256.LoadUnsafe(ref x, 6);
            Vector256<int> h = Vector256.LoadUnsafe(ref x, 7);
            Vector256<long> smooth = Times(a, H0Q24) + Times(b, H1Q24) + Times(c, H2Q24) + Times(d, H3Q24)
                + Times(e, H4Q24) + Times(f, H5Q24) + Times(g, H6Q24) + Times(h, H7Q24);
            Vector256<long> rough = Times(a, H7Q24) - Times(b, H6Q24) + Times(c, H5Q24) - Times(d, H4Q24)
                + Times(e, H3Q24) - Times(f, H2Q24) + Times(g, H1Q24) - Times(h, H0Q24);

            // Only the low 32 bits are kept, so the shift needs no sign.
            Vector256<long> half = Vector256.Create(1L << 23);
            Vector256<int> both = Vector256.Narrow((smooth + half) >>> 24, (rough + half) >>> 24);
            both.GetLower().StoreUnsafe(ref signal.AsSpan(done, Lanes / 2)[0]);
            both.GetUpper().StoreUnsafe(ref detail.AsSpan(done, Lanes / 2)[0]);
        }

        return done;
    }

    public int AddFalls(int[] samples, int start, int end, long[] distanceAtLag)
    {
        int whole = end - (end - start) % Lanes;
        ReadOnlySpan<Vector256<int>> now = Vectors(samples, start, whole);
        for (int lag = 1; lag < distanceAtLag.Length; lag++)
        {
            ReadOnlySpan<Vector256<int>> before = Vectors(samples, start - lag, whole - lag);
            Vector256<int> falls = Vector256<int>.Zero;
            for (int i = 0; i < now.Length; i++)
            {
                falls += Avx2.Max(before[i] - now[i], Vector256<int>.Zero);
            }

            distanceAtLag[lag] += 2L * Vector256.Sum(falls);
        }

        return whole;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector256<int>> Vectors(int[] values, int start, int end) =>
        MemoryMarshal.Cast<int, Vector256<int>>(values.AsSpan(start, end - start));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Times(Vector256<int> values, int factor) =>
        Avx2.Multiply(values, Vector256.Create(factor));
}
