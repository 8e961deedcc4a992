using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Trends;
using static EdgeApnea.Reports.Phrases;

namespace EdgeApnea.Documents.Fhir;

/// <summary>What an Observation, which may be shown alone, says of its nights. None of it is users' text.</summary>
internal static class TrendStatements
{
    public const string SeeReport = "It is part of a study. Read it with the report's conclusion.";

    public static string Method(IReadOnlyList<TrendNight> nights) =>
        $"{nights.IndexName()}. All the events over all the hours of {nights.Hours()} in "
        + $"{TrendTerms.Nights(nights.Count)}.";

    public static string[] Notes(IReadOnlyList<TrendNight> nights) =>
    [
        .. When(nights.Any(night => night.IsOnTreatment), TrendCaveats.Treatment),
        .. When(nights.Any(night => night.Label is { IsOxygen: true }), $"{Caveats.Oxygen}"),
        .. from words in MarkWords.OfSleeper.Concat(MarkWords.OfRecording)
           let count = nights.Count(night => night.Marks.HasFlag(words.Mark))
           where count > 0
           select $"On {(nights.Count == 1 ? "this night" : TrendTerms.Nights(count))}, {words.Clause}.",
        SeeReport,
    ];
}
