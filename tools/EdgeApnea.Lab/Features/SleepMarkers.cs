using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Cohorts;

namespace EdgeApnea.Lab.Features;

/// <summary>
/// Pan's six markers of a night: REM latency, sleep latency, the shares of light and of slow-wave sleep, efficiency
/// and awakenings. The first scored epoch stands for lying down, and a night without REM waits for it to its end.
/// </summary>
internal static class SleepMarkers
{
    private const int EpochSeconds = 30;

    /// <summary>NaN for one that the stages do not give.</summary>
    public static double[] Of(Scored[] epochs)
    {
        double start = epochs.Min(epoch => epoch.StartSeconds);
        ILookup<int, SleepStage?> slots =
            epochs.ToLookup(epoch => (int)((epoch.StartSeconds - start) / EpochSeconds), epoch => epoch.Stage);
        var night = new SleepFindings(
            [.. Enumerable.Range(0, slots.Max(slot => slot.Key) + 1).Select(slot => slots[slot].FirstOrDefault())]);
        double?[] markers =
        [
            night.SecondsIn(SleepStage.Rem) > 0
                ? night.LatencySeconds + night.RemLatencySeconds
                : night.Stages.Count * EpochSeconds,
            night.LatencySeconds,
            night.SharePercent(SleepStage.N1) + night.SharePercent(SleepStage.N2),
            night.SharePercent(SleepStage.N3),
            night.EfficiencyPercent,
            night.Awakenings,
        ];
        return [.. markers.Select(marker => marker ?? double.NaN)];
    }
}
