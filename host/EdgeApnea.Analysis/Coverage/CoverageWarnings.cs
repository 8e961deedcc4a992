using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Coverage;

/// <summary>Says what went wrong with the signals: one sentence for each at most, and one for breaks.</summary>
internal static class CoverageWarnings
{
    /// <summary>Faults this close together are told as one.</summary>
    private const int MergeSeconds = 300;

    private const int LeastSeconds = 120;

    /// <summary>Faults too brief to name are still told when they add up to this share of the analysed time.</summary>
    private const double ScatteredShare = 0.1;

    private const int MostNamed = 3;

    public static IEnumerable<string> For(Timeline timeline, IEnumerable<QualityTrack> tracks, NightClock clock)
    {
        QualityRun[] breaks =
        [
            .. Stretch.Where(timeline.Epochs.Count, slot => timeline.Epochs[slot] is null && timeline.IsAnalysed(slot))
                .Select(run =>
                    new QualityRun(run.Start * Sampling.EpochSeconds, run.End * Sampling.EpochSeconds, Quality.Lost)),
        ];
        int seconds = timeline.Analysed.Seconds;
        return tracks.Select(track => About(track, breaks, seconds, clock))
            .Prepend(When(breaks, seconds, clock) is { } when ? $"Nothing was recorded {when}." : null)
            .OfType<string>();
    }

    private static string? About(QualityTrack track, QualityRun[] breaks, int durationSeconds, NightClock clock)
    {
        QualityRun[] faults = [.. track.Faults.Where(fault => !breaks.Any(gap => Explains(gap, fault)))];
        if (track.UsableSeconds == 0)
        {
            return $"{Trouble(track.Signal, faults)} all night, so it was not used.";
        }

        return When(faults, durationSeconds, clock) is { } when ? $"{Trouble(track.Signal, faults)} {when}." : null;
    }

    /// <summary>Breaks are known to the nearest epoch, and the oximeter's faults to the second.</summary>
    private static bool Explains(QualityRun gap, QualityRun fault) =>
        fault.StartSecond >= gap.StartSecond - Sampling.EpochSeconds
        && fault.EndSecond <= gap.EndSecond + Sampling.EpochSeconds;

    /// <summary>Null when the faults are too slight to mention.</summary>
    private static string? When(QualityRun[] faults, int durationSeconds, NightClock clock)
    {
        int total = faults.Sum(fault => fault.Seconds);
        Spell[] spells = [.. Merge(faults).Where(spell => spell.FaultSeconds >= LeastSeconds)];
        if (spells.Length == 0)
        {
            return total >= ScatteredShare * durationSeconds ? $"at times, {NightClock.Length(total)} in all" : null;
        }

        Spell[] named = [.. spells.OrderByDescending(spell => spell.FaultSeconds).Take(MostNamed)];
        string during = clock.During(named.Select(spell => (spell.Start, spell.End)).Order());
        bool unbroken = named.All(spell => spell.End - spell.Start - spell.FaultSeconds < LeastSeconds);
        bool complete = total - named.Sum(spell => spell.FaultSeconds) < LeastSeconds;
        return unbroken && complete ? during : $"for {NightClock.Length(total)} in all, chiefly {during}";
    }

    private static List<Spell> Merge(QualityRun[] faults)
    {
        var spells = new List<Spell>();
        foreach (QualityRun fault in faults)
        {
            if (spells is [.., var last] && fault.StartSecond - last.End < MergeSeconds)
            {
                spells[^1] = new Spell(last.Start, fault.EndSecond, last.FaultSeconds + fault.Seconds);
            }
            else
            {
                spells.Add(new Spell(fault.StartSecond, fault.EndSecond, fault.Seconds));
            }
        }

        return spells;
    }

    /// <summary>Names the cause that lasted longest.</summary>
    private static string Trouble(SignalKind signal, QualityRun[] faults)
    {
        Quality cause = faults.GroupBy(fault => fault.Quality)
            .MaxBy(group => group.Sum(fault => fault.Seconds))?.Key ?? Quality.Lost;
        return (signal, cause) switch
        {
            (SignalKind.Spo2, Quality.Detached or Quality.Lost) => "The oximeter gave no reading",
            (_, Quality.Detached) => $"The {signal.Abbreviation()} electrode was off",
            (_, Quality.Flat) => $"The {signal.Abbreviation()} signal was flat",
            (_, Quality.Clipped) => $"The {signal.Abbreviation()} signal was out of range",
            (_, Quality.Noisy) => $"The {signal.Abbreviation()} signal was too noisy",
            _ => $"The {signal.Abbreviation()} signal was missing",
        };
    }

    private sealed record Spell(int Start, int End, int FaultSeconds);
}
