using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>What was counted in the part of a night that one set of signals served.</summary>
/// <param name="ApneaMinutes">Suspect minutes, each weighted by its probability.</param>
/// <param name="Desaturations">Falls of 3 points or more.</param>
internal sealed record EventTally(ApneaSignals Signals, double Hours, double ApneaMinutes, int Desaturations)
{
    /// <summary>
    /// Counting flagged minutes alone would miss people whose events each leave only a faint trace. Counting every
    /// minute by its probability would add up hours of slight doubt to an index that no healthy sleeper has.
    /// </summary>
    private const double SuspectProbability = 0.2;

    private const int EpochsPerMinute = 60 / Sampling.EpochSeconds;

    /// <summary>Counts within the epochs of the mask whose minute was judged.</summary>
    public static EventTally[] Count(Timeline night, IReadOnlyList<ApneaMinute> minutes, IReadOnlyList<bool> mask)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(mask.Count, night.Epochs.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(minutes.Count, (night.DurationSeconds + 59) / 60);
        ILookup<int, Desaturation> falls = night.Falls.ToLookup(fall => fall.StartSecond / Sampling.EpochSeconds);
        return
        [
            .. Enumerable.Range(0, mask.Count)
                .Where(epoch => mask[epoch] && MinuteOf(epoch).Probability is not null)
                .GroupBy(epoch => MinuteOf(epoch).Signals, (signals, epochs) => new EventTally(
                    signals,
                    epochs.Sum(SecondsOf) / 3600.0,
                    epochs.Sum(epoch => Suspicion(MinuteOf(epoch)) * SecondsOf(epoch) / 60),
                    signals.HasFlag(ApneaSignals.Spo2) ? epochs.Sum(epoch => falls[epoch].Count()) : 0)),
        ];

        ApneaMinute MinuteOf(int epoch) => minutes[epoch / EpochsPerMinute];

        double SecondsOf(int epoch) =>
            MinuteOf(epoch).Coverage
            * Math.Min(Sampling.EpochSeconds, night.DurationSeconds - epoch * Sampling.EpochSeconds);
    }

    private static double Suspicion(ApneaMinute minute) =>
        minute.Probability is >= SuspectProbability and double probability ? probability : 0;
}
