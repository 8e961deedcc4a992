using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Oximetry;

/// <summary>The area between SpO2 and the baseline of each desaturation: depth and length in one figure.</summary>
public sealed record HypoxicBurden(double PercentMinutesPerHour, IndexBasis Basis)
{
    /// <summary>Null when there is no time to count over.</summary>
    internal static HypoxicBurden? Of(int?[] spo2, IEnumerable<Desaturation> falls, SleepFindings? sleep)
    {
        var time = IndexTime.Within(
            [.. spo2.Chunk(Sampling.EpochSeconds).Select(slot => slot.Any(percent => percent is not null))], sleep);
        int seconds = spo2.Where((percent, second) => percent is not null && time.Includes(second)).Count();

        // A fall belongs to where it starts: it lags its apnea, and so often ends after the sleeper has woken.
        double percentSeconds = falls.Where(fall => time.Includes(fall.StartSecond)).Sum(fall =>
            spo2[fall.StartSecond..fall.EndSecond].Sum(percent => Math.Max(0, fall.BaselinePercent - percent!.Value)));
        return seconds > 0 ? new HypoxicBurden(percentSeconds / 60 / (seconds / 3600.0), time.Basis) : null;
    }
}
