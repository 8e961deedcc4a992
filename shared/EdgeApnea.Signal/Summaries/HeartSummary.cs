using System;

namespace EdgeApnea.Signal;

/// <summary>The beats of one epoch.</summary>
public sealed class HeartSummary
{
    /// <summary>Room for 300 beats a minute.</summary>
    public const int BeatCapacity = 160;

    /// <param name="capacity">Less for a copy that is only kept and read.</param>
    internal HeartSummary(int capacity)
    {
        BeatMilliseconds = new int[capacity];
        BeatMicrovolts = new int[capacity];
        BeatFollowsGap = new bool[capacity];
    }

    public HeartSummary()
        : this(BeatCapacity)
    {
    }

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
    public int[] BeatMilliseconds { get; }

    /// <summary>
    /// The size of each R wave whichever way it points, up to 32,767; 0 where only beat times were given.
    /// </summary>
    public int[] BeatMicrovolts { get; }

    /// <summary>
    /// True where signal was missing since the beat before, so that the time between is no RR interval.
    /// </summary>
    public bool[] BeatFollowsGap { get; }

    public HrvSummary Hrv { get; } = new();

    internal void AddBeat(int milliseconds, int microvolts, bool followsGap)
    {
        BeatMilliseconds[BeatCount] = milliseconds;
        BeatMicrovolts[BeatCount] = microvolts;
        BeatFollowsGap[BeatCount] = followsGap;
        BeatCount++;
    }

    /// <summary>With room for just its own beats.</summary>
    internal HeartSummary Copy()
    {
        var copy = new HeartSummary(BeatCount) { Quality = Quality, LostSamples = LostSamples, BeatCount = BeatCount };
        Array.Copy(BeatMilliseconds, copy.BeatMilliseconds, BeatCount);
        Array.Copy(BeatMicrovolts, copy.BeatMicrovolts, BeatCount);
        Array.Copy(BeatFollowsGap, copy.BeatFollowsGap, BeatCount);
        Hrv.CopyTo(copy.Hrv);
        return copy;
    }
}
