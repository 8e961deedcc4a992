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

    public bool AddPower(Periodogram periodogram, long[] bins)
    {
        if (_fft?.Periodogram != periodogram)
        {
            _fft = new Avx2Fft(periodogram);
        }

        return _fft.AddPower(bins);
    }

    public void Window(int[] samples, int mean, int[] weightsQ16, long[] segment)
    {
        ReadOnlySpan<Vector256<int>> weights = Vectors(weightsQ16, 0, weightsQ16.Length);
        ReadOnlySpan<Vector256<int>> values = Vectors(samples, 0, weightsQ16.Length);
        Span<Vector256<long>> windowed = MemoryMarshal.Cast<long, Vector256<long>>(segment.AsSpan());
        for (int i = 0; i < weights.Length; i++)
        {
            Vector256<int> centred = values[i] - Vector256.Create(mean);
            windowed[2 * i] = Weigh(centred.GetLower(), weights[i].GetLower());
            windowed[2 * i + 1] = Weigh(centred.GetUpper(), weights[i].GetUpper());
        }
    }

    public int AddSlopes(int[] samples, int start, int end, SlopeSums sums)
    {
        int whole = end - (end - start) % Lanes;
        ReadOnlySpan<Vector256<int>> now = Vectors(samples, start, whole);
        ReadOnlySpan<Vector256<int>> previous = Vectors(samples, start - 1, whole - 1);
        ReadOnlySpan<Vector256<int>> earlier = Vectors(samples, start - 2, whole - 2);
        (Vector256<long> slopes, Vector256<long> bends) = (Vector256<long>.Zero, Vector256<long>.Zero);
        (Vector256<int> crossings, Vector256<int> turns) = (Vector256<int>.Zero, Vector256<int>.Zero);
        for (int i = 0; i < now.Length; i++)
        {
            Vector256<int> slope = now[i] - previous[i];
            Vector256<int> previousSlope = previous[i] - earlier[i];
            slopes += Squares(slope);
            bends += Squares(slope - previousSlope);
            crossings += (now[i] ^ previous[i]) >>> 31;
            turns += Avx2.Sign(slope, previousSlope) >>> 31;
        }

        sums.Add(Vector256.Sum(slopes), Vector256.Sum(bends), Vector256.Sum(crossings), Vector256.Sum(turns));
        return whole;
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
    private static Vector256<long> Weigh(Vector128<int> values, Vector128<int> weightsQ16)
    {
        Vector256<long> productsQ16 = Avx2.Multiply(
            Avx2.ConvertToVector256Int64(values).AsInt32(), Avx2.ConvertToVector256Int64(weightsQ16).AsInt32());
        return (productsQ16 + Vector256.Create(1L << 15)) >> 16;
    }

    /// <summary>Of each two neighbours, added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Squares(Vector256<int> values)
    {
        Vector256<int> odd = (values.AsInt64() >>> 32).AsInt32();
        return Avx2.Multiply(values, values) + Avx2.Multiply(odd, odd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Times(Vector256<int> values, int factor) =>
        Avx2.Multiply(values, Vector256.Create(factor));
}
