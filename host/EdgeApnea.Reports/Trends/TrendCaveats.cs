using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Trends;
using static EdgeApnea.Reports.Phrases;
using static EdgeApnea.Reports.Trends.TrendTerms;

namespace EdgeApnea.Reports.Trends;

/// <summary>What a study says of its own limits.</summary>
internal static class TrendCaveats
{
    public const string Treatment =
        "Nights on treatment do not show that the sleep apnea is gone, nor how a night without it would be.";

    /// <summary>Null for nights that somebody slept as they are given.</summary>
    public static Caveat? Origin(Trend trend) =>
        Caveats.Origin(trend.Origin) is { } one ? one with { Lead = one.Lead.Replace("night.", "nights.") } : null;

    /// <summary>Each is whole sentences, and may hold users' text.</summary>
    public static string[] Warnings(Trend trend)
    {
        TrendNight[] counted = [.. trend.Counted];
        int byBeats = counted.Count(night => night.Signals == ApneaSignals.Beats);
        int undated = counted.Count(night => night.Start is null);
        int alike = counted.Where(night => night.SignalDigest is not null).CountBy(night => night.SignalDigest!)
            .Sum(digest => digest.Value - 1);
        int twice = counted.Where(night => night.Evening is not null).CountBy(night => night.Evening!.Value)
            .Count(evening => evening.Value > 1);
        return
        [
            .. trend.Groups.Where(group => group.Label is { IsOxygen: true }).Select(group =>
                $"On {group.InWords()} the index may be far too low. {Caveats.Oxygen.Rest}"),
            .. from words in MarkWords.OfRecording
               let count = trend.Marked(words.Mark).Count()
               where count > 0
               select $"On {Nights(count)}, {words.Clause}.",
            .. When(
                byBeats > 0,
                $"On {Nights(byBeats)}, the index rests on heartbeats, which is less certain than with an oximeter."),
            .. When(
                undated > 0 && counted.Length > 1,
                $"For {Nights(undated)} the date is not known, so only an exact copy would be seen to be one."),
            .. When(twice > 0, $"On {Nights(twice)}, two recordings of one date are each counted as a night."),
            .. When(
                alike > 0,
                $"On {Nights(alike)}, the readings are the very same as on another date. If they are copies, the "
                + "study rests on fewer nights than it says."),
        ];
    }

    /// <summary>What a physician must know to read the figures.</summary>
    public static string[] Method(Trend trend)
    {
        TrendNight[] counted = [.. trend.Counted];
        return
        [
            "Each night is scored by itself, and time without usable signal is in no figure. An index is all the "
            + "events over all the hours, and its classes are for adults.",
            .. When(
                counted.Any(night => !night.Signals.HasFlag(ApneaSignals.Breathing)),
                "Without airflow, events are inferred from falls in SpO2 or surges in heart rate, and have no type."),
            .. When(
                counted.Any(night => night.Basis == IndexBasis.Monitoring),
                "Without sleep stages the hours are of monitoring. That is a respiratory event index (REI), and the "
                + "AHI during sleep may be higher."),
            $"The likely range is a {Terms.Interval} for a laboratory’s figure on such nights. It holds the change "
            + "from night to night, which more nights remove, and the method’s own error, which they do not. That "
            + "error was measured on single nights; the range has not been checked on studies of many.",
            .. When(
                trend.Comparisons.Count > 0,
                "Groups are compared by Welch’s test on the square root of each night’s index, allowing for nights "
                + $"that take after the one before, at {100 * GroupComparison.FalseAlarmRate:0} % over them all."),
            trend.Groups.Any(group => group.IsOnTreatment)
                ? "Treated and untreated nights are never pooled."
                : "No night was labelled as treated, so all are taken to be untreated.",
        ];
    }

    /// <summary>Who recorded and labelled the data behind the models.</summary>
    public static string[] Credits(Trend trend) => [.. trend.Nights.SelectMany(night => night.Credits).Distinct()];
}
