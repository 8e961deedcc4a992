using System;

namespace EdgeApnea.Signal;

/// <summary>
/// The features that come from differences between samples: zero crossings, Hjorth's mobility and complexity, and
/// Higuchi's and Petrosian's dimensions. They are summed as samples arrive.
/// </summary>
internal sealed class Roughness
{
    private const int Lags = 10;

    private readonly long[] _distanceAtLag = new long[Lags + 1];
    private long _slopeSquares;
    private long _bendSquares;
    private int _crossings;
    private int _turns;
    private int _count;

    public void Reset()
    {
        Array.Clear(_distanceAtLag, 0, _distanceAtLag.Length);
        _slopeSquares = _bendSquares = 0;
        _crossings = _turns = _count = 0;
    }

    /// <summary>
    /// Takes in what is new among the epoch's first <paramref name="count"/> samples, which fit 25 bits.
    /// </summary>
    public void Advance(int[] epoch, int count)
    {
        AddSlopes(epoch, FixedPoint.Max(_count, 2), count);
        for (int lag = 1; lag <= Lags; lag++)
        {
            _distanceAtLag[lag] += Distance(epoch, FixedPoint.Max(_count, Lags), count, lag);
        }

        _count = count;
    }

    /// <param name="varianceLog2Q16">Of the same samples, in counts².</param>
    public void Summarise(int varianceLog2Q16, BrainSummary summary)
    {
        int slopeLog2Q16 = FixedPoint.Log2Q16(_slopeSquares) - FixedPoint.Log2Q16(_count - 2);
        int bendLog2Q16 = FixedPoint.Log2Q16(_bendSquares) - FixedPoint.Log2Q16(_count - 2);
        int mobilityLog2Q16 = (slopeLog2Q16 - varianceLog2Q16) / 2;
        int complexityLog2Q16 = (bendLog2Q16 - slopeLog2Q16) / 2 - mobilityLog2Q16;

        summary[BrainFeature.ZeroCrossings] = _crossings;
        summary[BrainFeature.MobilityLog2Q10] = FixedPoint.Narrow(mobilityLog2Q16, 10);
        summary[BrainFeature.ComplexityLog2Q10] = FixedPoint.Narrow(complexityLog2Q16, 10);
        summary[BrainFeature.HiguchiQ12] = FixedPoint.Narrow(HiguchiQ16(), 12);
        summary[BrainFeature.PetrosianQ15] = FixedPoint.Narrow(PetrosianQ16(), 15);
    }

    /// <summary>Two samples a turn, so the number of samples must be even.</summary>
    private static long Distance(int[] samples, int start, int end, int lag)
    {
        long sum = 0;
        for (int i = start, j = start - lag; i < end; i += 2, j += 2)
        {
            int a = samples[i] - samples[j];
            int b = samples[i + 1] - samples[j + 1];
            sum += (a ^ (a >> 31)) - (a >> 31) + (b ^ (b >> 31)) - (b >> 31);
        }

        return sum;
    }

    private void AddSlopes(int[] samples, int start, int end)
    {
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

        _slopeSquares += slopeSquares;
        _bendSquares += bendSquares;
        _crossings += crossings;
        _turns += (int)turns;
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
        int turnsLog2Q16 = FixedPoint.Log2Q16(5 + 2 * _turns) - FixedPoint.Log2Q16(5);
        return FixedPoint.DivideRounded(countLog2Q16 << 16, countLog2Q16 + turnsLog2Q16);
    }
}
