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

        return Of(seconds.Zip(beats, (time, count) => time >= LeastSeconds ? 60 * count / time : (double?)null));
    }

    /// <summary>Null when no slot has a rate.</summary>
    internal static HeartRate? FromPulse(Timeline timeline) =>
        Of(timeline.Oximetry.Select(reading => reading.PulseBpm).Chunk(Sampling.EpochSeconds)
            .Select(slot => slot.Count(bpm => bpm is not null) >= LeastSeconds ? slot.Average() : null));

    private static HeartRate? Of(IEnumerable<double?> slots)
    {
        double?[] bpm = [.. slots];
        return bpm.Any(rate => rate is not null) ? new HeartRate(bpm, bpm.Mean(), bpm.Minimum(), bpm.Maximum()) : null;
    }
}
