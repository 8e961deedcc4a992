using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Chart;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents.Pdf;

/// <summary>One sheet to take home, in large type and plain words.</summary>
/// <param name="precautions">Whatever cannot wait, though a doctor has seen the result.</param>
/// <param name="evidence">What the verdict speaks of as below it.</param>
internal sealed class PatientPage(
    ClinicalDocument document, string[] precautions, IEnumerable<Block> evidence, Typesetter type)
{
    private static readonly TextStyle Large = Look.Body with { Size = 11.5f };

    public static IEnumerable<Block> Of(NightDocument document, Typesetter type)
    {
        NightFindings night = document.Findings;
        string byHand = night.Notices.Any(notice => notice.Code == "start-given-by-hand") ? " (dated by hand)" : "";
        IEnumerable<Block> stages = night.Apnea is null
            ? PrintedChart.Of(night, view => StageLane.Of(view) is { } lane ? [lane] : [], type)
            : [];
        return new PatientPage(document, Precautions.Of(night), stages, type).Blocks(
            "Your night",
            night.Recording.Start is DateTime start ? $" Recorded from {start.InWords()}{byHand}." : "",
            night.IsOnTreatment ? $"Treatment that night: {document.TreatmentInWords}" : null);
    }

    public static IEnumerable<Block> Of(TrendDocument document, Typesetter type)
    {
        Trend trend = document.Trend;
        IEnumerable<Block> reasons = trend.Groups is [] ? type.Bullets(TrendFacts.Reasons(trend), Large) : [];
        return new PatientPage(document, TrendVerdict.Precautions(trend), reasons, type)
            .Blocks("Your nights", trend.Groups is [] ? "" : $" It covers {trend.Extent()}.", treatment: null);
    }

    /// <param name="when">To follow a sentence, with its space.</param>
    private IEnumerable<Block> Blocks(string title, string when, string? treatment) =>
    [
        Masthead.Of(document.Letterhead, type),
        type.Label(title, Look.Title with { Size = 22 }),
        .. Lines(document.Patient?.Name),
        .. Lines($"This page is for you to keep.{when}", Large with { Colour = Look.Soft }),
        .. Lines(document.Replacement, Look.Strong),
        .. Lines(treatment),
        Block.Space(14),
        ResultPanel.Of(document, type),
        .. document.SignOff is { } signOff ? Signed(signOff) : Unsigned(),
        Elements.Rule().At(0, 16) with { KeepsWithNext = true },
        type.Stated(document.Screening, Look.Quiet with { Size = 10 }, Look.Width).At(0, 8),
    ];

    private IEnumerable<Block> Unsigned() =>
    [
        .. Meaning(),
        .. Topic("What to do next", Lines(document.Verdict.NextStep)),
        .. Topic(
            "Has a doctor seen this?",
            Lines(document.Amendment ?? "Not yet. A computer wrote this page, and no doctor has checked it.")),
    ];

    /// <summary>The doctor's words come first. Of a result that they do not accept, nothing is explained.</summary>
    private IEnumerable<Block> Signed(SignOff signOff) =>
    [
        .. Topic("What your doctor says", signOff.Overrules ? Paragraphs(signOff.Interpretation) : []),
        .. Topic("Your doctor’s diagnosis", Lines(signOff.Diagnosis?.Text)),
        .. Topic("Your doctor’s advice", Advice(signOff)),
        .. Topic("Keep in mind", signOff.Overrules ? [] : type.Bullets(precautions, Large)),
        .. signOff.Overrules ? [] : Meaning(),
        .. Topic("Signed by", Signature(signOff)),
    ];

    private IEnumerable<Block> Meaning() =>
        [.. Topic("What it means", Lines(string.Join(' ', document.Verdict.Meaning))), .. evidence];

    private IEnumerable<Block> Advice(SignOff signOff) =>
        !string.IsNullOrWhiteSpace(signOff.Advice) ? Paragraphs(signOff.Advice)
        : signOff.Overrules ? []
        : Lines("None is written here. If you have not been told what happens next, ask the clinic soon.");

    private IEnumerable<Block> Signature(SignOff signOff) =>
    [
        .. Lines(signOff.Physician),
        .. Lines(signOff.Credentials, Look.Quiet),
        .. Lines(
            $"A doctor has reviewed this {document.Subject} and signed the report, on {signOff.SignedAt.InWords()}. A "
            + "computer wrote all that is not marked as theirs, so follow your doctor’s advice wherever the two "
            + "differ.",
            Look.Quiet),
    ];

    /// <summary>Nothing where there are no words.</summary>
    private IEnumerable<Block> Topic(string title, IEnumerable<Block> words) => words.ToArray() is [_, ..] lines
        ? [type.Label(title, Look.Heading with { Size = 13.5f }).At(0, 14) with { KeepsWithNext = true }, .. lines]
        : [];

    private List<Block> Lines(string? words, TextStyle? style = null) =>
        string.IsNullOrWhiteSpace(words) ? [] : type.Lines(words, style ?? Large, Look.Width);

    private IEnumerable<Block> Paragraphs(string words) => type.Paragraphs(words, Large, Look.Width);
}
