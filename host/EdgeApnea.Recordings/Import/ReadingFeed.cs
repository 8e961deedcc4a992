namespace EdgeApnea.Recordings;

/// <summary>An SpO2 or pulse channel at any rate as one reading a second.</summary>
/// <param name="scale">What to multiply the channel's values by.</param>
/// <param name="lowest">Scaled values outside this and <paramref name="highest"/> are codes for no reading.</param>
internal sealed class ReadingFeed(Channel channel, double scale, double lowest, double highest)
{
    private const int BlockSamples = 4096;

    private readonly double[] _block = new double[BlockSamples + (int)channel.RateHz + 1];
    private readonly double[] _valid = new double[(int)channel.RateHz + 2];
    private long _blockStart = long.MinValue;
    private int _nextSecond;

    /// <summary>
    /// The median of the next second's samples, so that a dropout is never averaged into a desaturation; 0 where
    /// fewer than half are readings. A slower channel's sample stands until the next is due.
    /// </summary>
    public double Next()
    {
        long first = SampleAt(_nextSecond);
        int count = (int)Math.Max(1, SampleAt(++_nextSecond) - first);
        if (first + count > _blockStart + _block.Length)
        {
            channel.Read(first, _block);
            _blockStart = first;
        }

        int valid = 0;
        foreach (double sample in _block.AsSpan((int)(first - _blockStart), count))
        {
            if (sample * scale >= lowest && sample * scale <= highest)
            {
                _valid[valid++] = sample * scale;
            }
        }

        _valid.AsSpan(0, valid).Sort();
        return 2 * valid < count ? 0 : _valid[valid / 2];
    }

    // The allowance keeps second 3 of a channel at a third of a hertz from rounding down to sample 0.
    private long SampleAt(int second) => (long)(second * channel.RateHz + 1e-4);
}
