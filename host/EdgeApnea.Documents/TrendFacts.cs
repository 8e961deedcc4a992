using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents;

/// <summary>Which nights a study is of, and how they were recorded.</summary>
internal static class TrendFacts
{
    /// <summary>As a report lists them.</summary>
    public static IEnumerable<(string Label, string Value)> Of(Trend trend)
    {
        TrendNight[] counted = [.. trend.Counted];
        yield return ("Counted", $"{(counted is [] ? "No night" : trend.Extent())}{LeftOut(trend)}");
        if (counted is [])
        {
            yield break;
        }

        yield return ("Treatment", counted.Count(night => night.IsOnTreatment) switch
        {
            0 => "None was stated",
            var treated when treated == counted.Length => "On every night",
            var treated => $"On {TrendTerms.Nights(treated)}, counted apart",
        });
        yield return (
            "Signals", Tally(counted, night => $"{night.Signals.InWords()} {Source(night.Origin)}").Capitalised());
    }

    /// <summary>The commonest reasons for which nights and files are left out. They may hold users' text.</summary>
    public static IEnumerable<string> Reasons(Trend trend) => trend.LeftOut.Select(night => night.LeftOutBecause!)
        .Concat(trend.UnusedFiles.Select(file => file.Reason))
        .CountBy(reason => reason).OrderByDescending(reason => reason.Value).Take(5).Select(reason => reason.Key);

    private static string LeftOut(Trend trend)
    {
        (int nights, int files) = (trend.LeftOut.Count(), trend.UnusedFiles.Count);
        string[] parts =
        [
            .. Phrases.When(nights > 0, TrendTerms.Nights(nights)),
            .. Phrases.When(files > 0, files == 1 ? "1 file" : $"{files} files"),
        ];
        return parts is [] ? "" : $" · {Terms.Listed(parts)} left out";
    }

    private static string Source(RecordingOrigin origin) => origin switch
    {
        RecordingOrigin.Worn => "from the EdgeApnea wearable",
        RecordingOrigin.Imported => "from another recorder’s files",
        _ => "from a simulated wearable",
    };

    /// <summary>The one kind that all are of, or else each kind with its number of nights.</summary>
    private static string Tally(TrendNight[] nights, Func<TrendNight, string> kindOf) =>
        nights.CountBy(kindOf).OrderByDescending(kind => kind.Value).ToArray() switch
        {
            [var only] => only.Key,
            var kinds => string.Join("; ", kinds.Select(kind => $"{kind.Key} ({TrendTerms.Nights(kind.Value)})")),
        };
}
