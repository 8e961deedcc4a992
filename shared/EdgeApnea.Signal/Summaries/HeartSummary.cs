using System;

namespace EdgeApnea.Signal;

/// <summary>The beats of one epoch.</summary>
public sealed class HeartSummary
{
    /// <summary>Room for 300 beats a minute.</summary>
    public const int BeatCapacity = 160;

    /// <summary>
    /// Good when at least half of the epoch was usable. The rest of a poor epoch may still hold beats.
    /// </summary>
    public Quality Quality { get; set; }

    public int LostSamples { get; set; }

    public int BeatCount { get; set; }

    /// <summary>
    /// Rising times of the R peaks from the start of the epoch. A beat is known a moment after it happens, so the
    /// first may lie up to a second before the start.
    /// </summary>
    public int[] BeatMilliseconds { get; } = new int[BeatCapacity];

    /// <summary>
    /// The size of each R wave whichever way it points, up to 32,767; 0 where only beat times were given.
    /// </summary>
    public int[] BeatMicrovolts { get; } = new int[BeatCapacity];

    /// <summary>
    /// True where signal was missing since the beat before, so that the time between is no RR interval.
    /// </summary>
    public bool[] BeatFollowsGap { get; } = new bool[BeatCapacity];

    public HrvSummary Hrv { get; } = new();

    internal void AddBeat(int milliseconds, int microvolts, bool followsGap)
    {
        BeatMilliseconds[BeatCount] = milliseconds;
        BeatMicrovolts[BeatCount] = microvolts;
        BeatFollowsGap[BeatCount] = followsGap;
        BeatCount++;
    }

    internal void CopyTo(HeartSummary other)
    {
        other.Quality = Quality;
        other.LostSamples = LostSamples;
        other.BeatCount = BeatCount;
        Array.Copy(BeatMilliseconds, other.BeatMilliseconds, BeatCount);
        Array.Copy(BeatMicrovolts, other.BeatMicrovolts, BeatCount);
        Array.Copy(BeatFollowsGap, other.BeatFollowsGap, BeatCount);
        Hrv.CopyTo(other.Hrv);
    }
}
