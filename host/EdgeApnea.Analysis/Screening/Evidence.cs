using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Sleep;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Screening;

/// <summary>Gathers what the signals show around each flagged minute.</summary>
internal static class Evidence
{
    /// <summary>Blood takes this long to reach the finger, so SpO2 tells of the breathing that much earlier.</summary>
    private const int CirculationSeconds = 25;

    public static IReadOnlyList<FlaggedMinute> For(
        IReadOnlyList<ApneaMinute> minutes,
        IEnumerable<Beat> beats,
        IEnumerable<Desaturation> falls,
        IReadOnlyList<SleepStage?> stages)
    {
        ILookup<int, double> rates = beats.Where(beat => beat.IntervalSeconds is not null)
            .ToLookup(beat => (int)(beat.Seconds / 60), beat => 60 / beat.IntervalSeconds!.Value);
        ILookup<int, Desaturation?> causedIn = falls
            .SelectMany(fall => MinutesBehind(fall).Select(minute => (Minute: minute, Fall: fall)))
            .ToLookup(pair => pair.Minute, pair => (Desaturation?)pair.Fall);
        return
        [
            .. Enumerable.Range(0, minutes.Count).Where(i => minutes[i].IsFlagged).Select(i => new FlaggedMinute(
                i,
                minutes[i].Probability!.Value,
                minutes[i].Signals,
                causedIn[i].MaxBy(fall => fall?.DepthPercent),
                minutes[i].Signals.HasFlag(ApneaSignals.Beats) ? Swing([.. rates[i]]) : null,
                stages.ElementAtOrDefault(2 * i) ?? stages.ElementAtOrDefault(2 * i + 1))),
        ];
    }

    /// <summary>The minutes in which breathing was reduced, if that is what made SpO2 fall.</summary>
    private static IEnumerable<int> MinutesBehind(Desaturation fall)
    {
        int first = Math.Max(0, fall.StartSecond - CirculationSeconds) / 60;
        int last = Math.Max(0, fall.NadirSecond - CirculationSeconds) / 60;
        return Enumerable.Range(first, last - first + 1);
    }

    private static RateSwing? Swing(double[] bpm) => bpm.Length > 0 ? new(bpm.Percentile(5), bpm.Percentile(95)) : null;
}
