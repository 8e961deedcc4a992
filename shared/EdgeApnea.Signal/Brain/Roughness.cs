using System;

namespace EdgeApnea.Signal;

/// <summary>
/// The features that come from differences between samples: zero crossings, Hjorth's mobility and complexity, and
/// Higuchi's and Petrosian's dimensions. They are summed as samples arrive.
/// </summary>
internal sealed class Roughness(IFastLoops? fast = null)
{
    private const int Lags = 10;
    private const int LagsAtOnce = 5;

    private readonly long[] _distanceAtLag = new long[Lags + 1];
    private readonly SlopeSums _slopes = new();
    private int _count;

    public void Reset()
    {
        Array.Clear(_distanceAtLag, 0, _distanceAtLag.Length);
        _slopes.Reset();
        _count = 0;
    }

    /// <summary>
    /// Takes in the new seconds among the epoch's first <paramref name="count"/> samples, which fit 25 bits.
    /// </summary>
    public void Advance(int[] epoch, int count)
    {
        for (; _count < count; _count += Sampling.FeatureRateHz)
        {
            AddSlopes(epoch, FixedPoint.Max(_count, 2), _count + Sampling.FeatureRateHz);
            AddDistances(epoch, FixedPoint.Max(_count, Lags), _count + Sampling.FeatureRateHz);
        }
    }

    /// <param name="varianceLog2Q16">Of the same samples, in counts².</param>
    public void Summarise(int varianceLog2Q16, BrainSummary summary)
    {
        int slopeLog2Q16 = FixedPoint.Log2Q16(_slopes.SlopeSquares) - FixedPoint.Log2Q16(_count - 2);
        int bendLog2Q16 = FixedPoint.Log2Q16(_slopes.BendSquares) - FixedPoint.Log2Q16(_count - 2);
        int mobilityLog2Q16 = (slopeLog2Q16 - varianceLog2Q16) / 2;
        int complexityLog2Q16 = (bendLog2Q16 - slopeLog2Q16) / 2 - mobilityLog2Q16;

        summary[BrainFeature.ZeroCrossings] = _slopes.Crossings;
        summary[BrainFeature.MobilityLog2Q10] = FixedPoint.Narrow(mobilityLog2Q16, 10);
        summary[BrainFeature.ComplexityLog2Q10] = FixedPoint.Narrow(complexityLog2Q16, 10);
        summary[BrainFeature.HiguchiQ12] = FixedPoint.Narrow(HiguchiQ16(), 12);
        summary[BrainFeature.PetrosianQ15] = FixedPoint.Narrow(PetrosianQ16(), 15);
    }

    /// <summary>
    /// The sum of |x[i] - x[i - lag]| is the net rise plus twice the falls. In the net rise all but the ends cancel.
    /// </summary>
    private void AddDistances(int[] samples, int start, int end)
    {
        long rise = 0;
        for (int lag = 1; lag <= Lags; lag++)
        {
            rise += samples[end - lag] - samples[start - lag];
            _distanceAtLag[lag] += rise;
        }

        int rest = fast is null ? start : fast.AddFalls(samples, start, end, _distanceAtLag);
        for (int lag = 1; lag <= Lags && rest < end; lag += LagsAtOnce)
        {
            AddFalls(samples, rest, end, lag);
        }
    }

    /// <summary>
    /// For this lag and the four after it, which share their loads. Takes up to 100 samples: what falls must rise
    /// again, so their falls come to under 55 × 2^25, which fits.
    /// </summary>
    private void AddFalls(int[] samples, int start, int end, int lag)
    {
        int b = samples[start - lag - 1];
        int c = samples[start - lag - 2];
        int d = samples[start - lag - 3];
        int e = samples[start - lag - 4];
        int fromA = 0;
        int fromB = 0;
        int fromC = 0;
        int fromD = 0;
        int fromE = 0;
        for (int i = start; i < end; i++)
        {
            // Each condition compiles to a comparison with no branch.
            int sample = samples[i];
            int a = samples[i - lag];
            fromA += (a - sample) * (a > sample ? 1 : 0);
            fromB += (b - sample) * (b > sample ? 1 : 0);
            fromC += (c - sample) * (c > sample ? 1 : 0);
            fromD += (d - sample) * (d > sample ? 1 : 0);
            fromE += (e - sample) * (e > sample ? 1 : 0);
            e = d;
            d = c;
            c = b;
            b = a;
        }

        long[] distanceAtLag = _distanceAtLag;
        distanceAtLag[lag] += 2L * fromA;
        distanceAtLag[lag + 1] += 2L * fromB;
        distanceAtLag[lag + 2] += 2L * fromC;
        distanceAtLag[lag + 3] += 2L * fromD;
        distanceAtLag[lag + 4] += 2L * fromE;
    }

    private void AddSlopes(int[] samples, int start, int end)
    {
        start = fast is null ? start : fast.AddSlopes(samples, start, end, _slopes);
        int previous = samples[start - 1];
        long previousSlope = previous - samples[start - 2];
        long slopeSquares = 0;
        long bendSquares = 0;
        int crossings = 0;
        long turns = 0;
        for (int i = start; i < end; i++)
        {
            int sample = samples[i];
            long slope = sample - previous;
            long bend = slope - previousSlope;
            slopeSquares += slope * slope;
            bendSquares += bend * bend;

            // A shifted sign bit is -1 where the signs differ.
            crossings -= (sample ^ previous) >> 31;
            turns -= (slope * previousSlope) >> 63;
            previous = sample;
            previousSlope = slope;
        }

        _slopes.Add(slopeSquares, bendSquares, crossings, (int)turns);
    }

    /// <summary>The slope of log(distance / lag) on log(1 / lag), by least squares.</summary>
    private int HiguchiQ16()
    {
        long sumX = 0;
        long sumY = 0;
        long sumXx = 0;
        long sumXy = 0;
        for (int lag = 1; lag <= Lags; lag++)
        {
            long x = -FixedPoint.Log2Q16(lag);
            long y = FixedPoint.Log2Q16(_distanceAtLag[lag]) + x;
            sumX += x;
            sumY += y;
            sumXx += x * x;
            sumXy += x * y;
        }

        return (int)((Lags * sumXy - sumX * sumY) / ((Lags * sumXx - sumX * sumX) >> 16));
    }

    /// <summary>log N / (log N + log(1 + 0.4 turns)).</summary>
    private int PetrosianQ16()
    {
        long countLog2Q16 = FixedPoint.Log2Q16(_count);
        int turnsLog2Q16 = FixedPoint.Log2Q16(5 + 2 * _slopes.Turns) - FixedPoint.Log2Q16(5);
        return FixedPoint.DivideRounded(countLog2Q16 << 16, countLog2Q16 + turnsLog2Q16);
    }
}
