namespace EdgeApnea.Protocol;

/// <summary>
/// Samples of one chip that follow one another. They are numbered from 0, those that were lost included.
/// </summary>
public sealed class SampleRun
{
    /// <summary>Before a sample's values: 1 if it was lost, then a bit for each channel that had a lead off.</summary>
    public const int HeadBytes = 2;

    public int Channels { get; set; }

    /// <summary>How many there have been so far.</summary>
    public int Total { get; set; }

    /// <summary>Later than was asked for, if those before it have been overwritten.</summary>
    public int First { get; set; }

    /// <summary>For each sample its head, then three bytes for each channel, the highest first.</summary>
    public byte[] Bytes { get; set; } = new byte[0];

    /// <summary>So many samples took <see cref="TimedMicroseconds"/> by the processor's clock.</summary>
    public int TimedSamples { get; set; }

    public long TimedMicroseconds { get; set; }

    public int SampleBytes => HeadBytes + Channels * RawSecond.BytesPerSample;

    public int Count => Bytes.Length / SampleBytes;
}
