namespace EdgeApnea.Signal;

/// <summary>
/// The summed power spectra of two real segments, from one radix-2 FFT. With a and b as the real and imaginary parts
/// of z, |Z(k)|² + |Z(-k)|² = 2|A(k)|² + 2|B(k)|², so the two never need to be told apart.
/// </summary>
/// <remarks>
/// Values within 2^24 whose RMS is within 2^23 overflow nothing, up to a length of 256; within 2^21, 512.
/// </remarks>
internal sealed class Periodogram
{
    /// <summary>Powers are divided by 2 to this power, so that an epoch of full-scale signal can be summed.</summary>
    public const int PowerShift = 6;

    private const int LongestLength = 512;

    // One step of 2π / 512.
    private const long StepCosineQ30 = 1_073_660_973;
    private const long StepSineQ30 = 13_176_464;

    private readonly int _length;
    private readonly long[] _cosineQ26;
    private readonly long[] _sineQ26;
    private readonly int[] _placeOfBin;

    /// <param name="length">A power of two, up to 512.</param>
    public Periodogram(int length)
    {
        _length = length;
        First = new long[length];
        Second = new long[length];
        HannQ16 = new int[length];
        _cosineQ26 = new long[length / 2];
        _sineQ26 = new long[length / 2];
        _placeOfBin = new int[length];
        TabulateCircle();
        TabulateBitReversal();
    }

    /// <summary>The first segment, already windowed. <see cref="Transform"/> overwrites it.</summary>
    public long[] First { get; }

    /// <summary>The second segment, or zeros.</summary>
    public long[] Second { get; }

    /// <summary>The periodic Hann window.</summary>
    public int[] HannQ16 { get; }

    /// <summary>Decimation in frequency, which leaves the bins in bit-reversed order.</summary>
    public void Transform()
    {
        long[] real = First;
        long[] imaginary = Second;
        int length = _length;
        for (int span = length; span > 1; span >>= 1)
        {
            int half = span >> 1;
            for (int top = 0; top < length; top += span)
            {
                // The first butterfly of each group turns by nothing.
                int bottom = top + half;
                long re = real[bottom];
                long im = imaginary[bottom];
                real[bottom] = real[top] - re;
                imaginary[bottom] = imaginary[top] - im;
                real[top] += re;
                imaginary[top] += im;
            }

            for (int first = 1; first < half; first++)
            {
                long cosine = _cosineQ26[first * (length / span)];
                long sine = _sineQ26[first * (length / span)];
                for (int top = first; top < length; top += span)
                {
                    int bottom = top + half;
                    long re = real[top] - real[bottom];
                    long im = imaginary[top] - imaginary[bottom];
                    real[top] += real[bottom];
                    imaginary[top] += imaginary[bottom];
                    real[bottom] = (re * cosine + im * sine + (1 << 25)) >> 26;
                    imaginary[bottom] = (im * cosine - re * sine + (1 << 25)) >> 26;
                }
            }
        }
    }

    /// <summary>Adds the one-sided power of both segments to each bin from 1 to half the length.</summary>
    public void AddPowerTo(long[] bins)
    {
        long[] real = First;
        long[] imaginary = Second;
        int[] placeOfBin = _placeOfBin;
        int length = _length;
        for (int bin = 1; bin < length; bin++)
        {
            int place = placeOfBin[bin];
            long re = real[place] >> (PowerShift / 2);
            long im = imaginary[place] >> (PowerShift / 2);
            bins[2 * bin <= length ? bin : length - bin] += re * re + im * im;
        }
    }

    /// <summary>The sum of the bins from first to last, both included.</summary>
    public static long Sum(long[] bins, int first, int last)
    {
        long sum = 0;
        for (int bin = first; bin <= last; bin++)
        {
            sum += bins[bin];
        }

        return sum;
    }

    private void TabulateCircle()
    {
        long cosineQ30 = 1 << 30;
        long sineQ30 = 0;
        for (int i = 0; i < _length / 2; i++)
        {
            _cosineQ26[i] = (cosineQ30 + 8) >> 4;
            _sineQ26[i] = (sineQ30 + 8) >> 4;
            HannQ16[i] = (int)(((1 << 30) - cosineQ30 + (1 << 14)) >> 15);
            HannQ16[i + _length / 2] = FixedPoint.OneQ16 - HannQ16[i];
            for (int step = 0; step < LongestLength / _length; step++)
            {
                long turned = (cosineQ30 * StepCosineQ30 - sineQ30 * StepSineQ30 + (1 << 29)) >> 30;
                sineQ30 = (sineQ30 * StepCosineQ30 + cosineQ30 * StepSineQ30 + (1 << 29)) >> 30;
                cosineQ30 = turned;
            }
        }
    }

    private void TabulateBitReversal()
    {
        for (int bin = 1; bin < _length; bin++)
        {
            _placeOfBin[bin] = (_placeOfBin[bin >> 1] >> 1) + (bin & 1) * (_length / 2);
        }
    }
}
