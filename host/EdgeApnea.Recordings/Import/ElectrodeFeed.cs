using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>An EEG, EOG or ECG channel as the seconds that the wearable would have recorded.</summary>
internal sealed class ElectrodeFeed
{
    private const int BlockSeconds = 60;

    /// <summary>
    /// Peaks touch the limits in good recordings, and many writers set the limits to the largest sample. Only a
    /// stay this long shows that the signal was beyond the recorder's range.
    /// </summary>
    private const double RailedSeconds = 1;

    private const float FullScale = Sampling.FullScaleCounts;

    private readonly Channel _channel;
    private readonly ElectrodeScale _scale;
    private readonly Resampler _resampler;
    private readonly double _step;
    private readonly int _margin;
    private readonly int _blockSeconds;
    private readonly double[] _physical;
    private readonly float[] _counts;
    private readonly float[] _block;
    private int _nextSecond;
    private int _lastSample;

    public ElectrodeFeed(Channel channel, ElectrodeScale scale, int rateHz)
    {
        (_channel, _scale, RateHz) = (channel, scale, rateHz);
        _resampler = new Resampler(channel.RateHz, rateHz);
        _step = channel.RateHz / rateHz;
        _margin = Math.Max(_resampler.Reach, (int)(RailedSeconds * channel.RateHz)) + 2;
        _blockSeconds = (int)Math.Clamp(BlockSeconds * 1000 / channel.RateHz, 1, BlockSeconds);
        _physical = new double[(int)(_blockSeconds * channel.RateHz) + 2 * _margin];
        _counts = new float[_physical.Length];
        _block = new float[_blockSeconds * rateHz];
    }

    public int RateHz { get; }

    public void FillNext(ElectrodeSecond second)
    {
        int place = _nextSecond % _blockSeconds;
        if (place == 0)
        {
            ReadBlock((long)_nextSecond * RateHz);
        }

        ReadOnlySpan<float> counts = _block.AsSpan(place * RateHz, RateHz);
        Span<int> samples = second.Samples;
        (int last, int lost) = (_lastSample, 0);
        for (int i = 0; i < counts.Length; i++)
        {
            if (float.IsNaN(counts[i]))
            {
                lost++;
            }
            else
            {
                last = float.ConvertToIntegerNative<int>(MathF.Round(Limit(counts[i])));
            }

            samples[i] = last;
        }

        (second.LostSamples, second.Detached) = (lost, false);
        _lastSample = last;
        _nextSecond++;
    }

    private static float Limit(float counts) => float.ClampNative(counts, -FullScale, FullScale);

    /// <summary>Leaves counts in the block, with NaN for each lost sample.</summary>
    private void ReadBlock(long firstOutput)
    {
        long firstInput = (long)(firstOutput * _step) - _margin;
        _channel.Read(firstInput, _physical);
        ConvertToCounts();
        BridgeGaps();
        _resampler.Resample(_counts, firstInput, _block, firstOutput);

        // Gaps and rails are marked after filtering, which would ring at their edges.
        MarkRuns(double.NaN, 1, float.NaN);
        if (_channel.Limits is var (low, high))
        {
            int shortest = (int)(RailedSeconds * _channel.RateHz);
            MarkRuns(low, shortest, -FullScale);
            MarkRuns(high, shortest, FullScale);
        }

        void MarkRuns(double value, int shortest, float mark)
        {
            for (int from = 0; NextRun(value, from) is var (start, end); from = end)
            {
                if (end - start >= shortest)
                {
                    _block.AsSpan(Place(start, Math.Floor)..Place(end, Math.Ceiling)).Fill(mark);
                }
            }
        }

        int Place(int input, Func<double, double> round) =>
            (int)Math.Clamp(round(Math.Round((firstInput + input) / _step, 6)) - firstOutput, 0, _block.Length);
    }

    private void ConvertToCounts()
    {
        (double offset, double countsPerUnit) = (_scale.Offset, _scale.CountsPerUnit);
        ReadOnlySpan<double> physical = _physical;
        Span<float> counts = _counts;
        for (int i = 0; i < physical.Length; i++)
        {
            counts[i] = Limit((float)((physical[i] - offset) * countsPerUnit));
        }
    }

    /// <summary>
    /// Draws a line across each gap, level at either end of the block, so that the filter meets no step. None of
    /// it reaches the summariser.
    /// </summary>
    private void BridgeGaps()
    {
        for (int from = 0; NextRun(double.NaN, from) is var (start, end); from = end)
        {
            float? left = start > 0 ? _counts[start - 1] : null;
            float? right = end < _counts.Length ? _counts[end] : null;
            (float before, float after) = (left ?? right ?? 0, right ?? left ?? 0);
            for (int i = start; i < end; i++)
            {
                _counts[i] = before + (after - before) * (i - start + 1) / (end - start + 1);
            }
        }
    }

    /// <summary>The next stretch of physical values that all equal the given one, which may be NaN.</summary>
    private (int Start, int End)? NextRun(double value, int from)
    {
        ReadOnlySpan<double> physical = _physical;
        int start = from;
        while (start < physical.Length && !value.Equals(physical[start]))
        {
            start++;
        }

        int end = start;
        while (end < physical.Length && value.Equals(physical[end]))
        {
            end++;
        }

        return start < end ? (start, end) : null;
    }
}
