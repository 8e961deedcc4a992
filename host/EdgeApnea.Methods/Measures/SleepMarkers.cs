using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Signal;

namespace EdgeApnea.Methods.Measures;

/// <summary>
/// Pan's six markers of a night: REM latency, sleep latency, the shares of light and of slow-wave sleep, efficiency
/// and awakenings. A night without REM waits for it to its end.
/// </summary>
internal sealed record SleepMarkers : Measure
{
    internal override int? StretchSeconds => null;

    /// <summary>NaN for one that the stages do not give.</summary>
    /// <param name="stages">From lights off to lights on.</param>
    public static double[] Of(IReadOnlyList<SleepStage?> stages)
    {
        var night = new SleepFindings(stages);
        double?[] markers =
        [
            night.SecondsIn(SleepStage.Rem) > 0
                ? night.LatencySeconds + night.RemLatencySeconds
                : stages.Count * Sampling.EpochSeconds,
            night.LatencySeconds,
            night.SharePercent(SleepStage.N1) + night.SharePercent(SleepStage.N2),
            night.SharePercent(SleepStage.N3),
            night.EfficiencyPercent,
            night.Awakenings,
        ];
        return [.. markers.Select(marker => marker ?? double.NaN)];
    }

    internal override Func<double, double[]> On(Excerpts recording, double[] starts) => _ => Of(recording.Stages);
}
