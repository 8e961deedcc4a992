using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>
/// Frames of the converter that follow one another: first some that were missed, then some that were read.
/// </summary>
public sealed class FrameRun
{
    public const int Capacity = 50;

    /// <summary>The nominal time from frame to frame. The converter's own clock may be 2.5 % off.</summary>
    public const int FrameMicroseconds = 1_000_000 / Sampling.ElectrodeRateHz;

    public int LostCount { get; set; }

    public int Count { get; set; }

    /// <summary>As <see cref="RawSecond.Samples"/>: no status bytes, and only the channels in use.</summary>
    public byte[] Samples { get; } = new byte[Capacity * NightHeader.MaxChannels * RawSecond.BytesPerSample];

    /// <summary>Bit n is set when an electrode of channel n was off in any of the frames.</summary>
    public int DetachedChannels { get; set; }

    /// <summary>When the last of the frames was ready, by <see cref="IClock.Microseconds"/>.</summary>
    public long EndMicroseconds { get; set; }
}
