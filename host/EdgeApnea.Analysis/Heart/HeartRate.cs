using EdgeApnea.Signal;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Heart;

/// <summary>Heart rate through the night. The figures are of 30 s means, so one odd beat sets none.</summary>
/// <param name="SlotBpm">The mean of each 30 s; null where under half of it was measured.</param>
public sealed record HeartRate(IReadOnlyList<double?> SlotBpm, double MeanBpm, double LowestBpm, double HighestBpm)
{
    private const int LeastSeconds = Sampling.EpochSeconds / 2;

    /// <summary>Null when no slot has a rate.</summary>
    internal static HeartRate? FromBeats(Timeline timeline)
    {
        double[] seconds = new double[timeline.Epochs.Count];
        int[] beats = new int[seconds.Length];
        foreach (Beat beat in timeline.Beats)
        {
            if (beat.IntervalSeconds is double interval)
            {
                int slot = Math.Clamp((int)(beat.Seconds / Sampling.EpochSeconds), 0, seconds.Length - 1);
                seconds[slot] += interval;
                beats[slot]++;
            }
        }

        return Of(beats.Length, slot => seconds[slot] >= LeastSeconds ? 60 * beats[slot] / seconds[slot] : null);
    }

    /// <summary>Null when no slot has a rate.</summary>
    internal static HeartRate? FromPulse(Timeline timeline) => Of(timeline.Epochs.Count, slot =>
    {
        int start = slot * Sampling.EpochSeconds;
        int[] bpm = Series.Present(
            Math.Min(Sampling.EpochSeconds, timeline.DurationSeconds - start),
            second => timeline.Oximetry[start + second].PulseBpm);
        return bpm.Length >= LeastSeconds ? bpm.Average() : null;
    });

    private static HeartRate? Of(int slotCount, Func<int, double?> bpmIn)
    {
        double?[] slots = Series.Of(slotCount, bpmIn);
        double[] bpm = Series.Present(slotCount, slot => slots[slot]);
        return bpm.Length == 0 ? null : new HeartRate(
            slots, ArrayStatistics.Mean(bpm), ArrayStatistics.Minimum(bpm), ArrayStatistics.Maximum(bpm));
    }
}
