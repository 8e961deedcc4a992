using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>What one chip has sampled in a probe, gathered from its blocks. A sample that was lost is null.</summary>
/// <param name="unitsPerCount">Microvolts for the converter, and 1 for light.</param>
internal sealed class Samples(double unitsPerCount)
{
    private List<int?>[] _channels = [];

    public double UnitsPerCount => unitsPerCount;

    public IReadOnlyList<IReadOnlyList<int?>> Counts => _channels;

    public int Count { get; private set; }

    public int Lost { get; private set; }

    /// <summary>A bit for each channel that had a lead off in the latest sample.</summary>
    public int DetachedChannels { get; private set; }

    /// <summary>By the processor's or the computer's clock; null until some time has passed.</summary>
    public double? RateHz { get; private set; }

    /// <summary>Whether all that the chip had sampled by the last block is here.</summary>
    public bool IsUpToDate { get; private set; }

    public void Add(SampleRun run)
    {
        _channels = _channels.Length > 0
            ? _channels
            : [.. Enumerable.Range(0, run.Channels).Select(_ => new List<int?>())];
        RateHz = run is { TimedSamples: > 0, TimedMicroseconds: > 0 }
            ? 1e6 * run.TimedSamples / run.TimedMicroseconds
            : null;
        while (Count < run.First && run.Count > 0)
        {
            Append([]);
        }

        for (int at = 0; at < run.Bytes.Length; at += run.SampleBytes)
        {
            Append(run.Bytes[at] == 0 ? run.Bytes.AsSpan(at, run.SampleBytes) : []);
        }

        IsUpToDate = Count >= run.Total;
    }

    /// <summary>The last so many of a channel in its unit, with NaN for those that were lost.</summary>
    public double[] Values(int channel, int most = int.MaxValue) =>
    [
        .. (channel < _channels.Length ? _channels[channel] : []).TakeLast(most)
            .Select(count => count * unitsPerCount ?? double.NaN),
    ];

    /// <param name="sample">Empty for one that was lost.</param>
    private void Append(ReadOnlySpan<byte> sample)
    {
        for (int channel = 0; channel < _channels.Length; channel++)
        {
            int at = SampleRun.HeadBytes + channel * RawSecond.BytesPerSample;
            _channels[channel].Add(
                sample.IsEmpty ? null : ((sbyte)sample[at] << 16) | (sample[at + 1] << 8) | sample[at + 2]);
        }

        Count++;
        Lost += sample.IsEmpty ? 1 : 0;
        DetachedChannels = sample.IsEmpty ? DetachedChannels : sample[1];
    }
}
