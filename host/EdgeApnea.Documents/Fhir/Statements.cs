using EdgeApnea.Analysis;
using EdgeApnea.Reports;

namespace EdgeApnea.Documents.Fhir;

/// <summary>What a bundle says in words about its figures. None of a night's is users' text.</summary>
internal static class Statements
{
    public const string Screening = "This result screens; it does not diagnose.";

    public static string Finding(Verdict verdict) => string.Join(' ', [$"{verdict.Headline}.", .. verdict.Meaning]);

    /// <summary>What must be read before any figure.</summary>
    public static string[] Foremost(ClinicalDocument document) =>
        [.. new[] { document.Origin, document.Reservation }.OfType<Caveat>().Select(caveat => $"{caveat}")];

    /// <summary>Empty for the automatic result.</summary>
    public static string[] OfCorrections(NightFindings night) => night.Corrected is { } corrected
        ? [$"{Caveats.Corrections(corrected)} The automatic AHI was {AhiInWords(corrected.Automatic)}."]
        : [];

    /// <summary>For an Observation, which may be shown apart from its report.</summary>
    public static string[] OfWarnings(NightFindings night) =>
        Phrases.When(night.Notices.Count > 0, "The night has warnings, which the report's conclusion gives.");

    public static string[] Limits(NightFindings night) =>
        [Screening, .. Caveats.OfOxygen(night), .. Caveats.Method(night), Product.Disclaimer];

    private static string AhiInWords(NightFindings night) =>
        night.Apnea?.Ahi is { } ahi ? $"{ahi.Value()} per hour" : "not given";
}
