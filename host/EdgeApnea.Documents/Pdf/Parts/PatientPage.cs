using EdgeApnea.Analysis;
using EdgeApnea.Reports;

namespace EdgeApnea.Documents.Pdf;

/// <summary>One sheet to take home, in large type and plain words.</summary>
internal static class PatientPage
{
    private static readonly TextStyle Large = Look.Body with { Size = 11.5f };

    public static IEnumerable<Block> Of(NightDocument document, Typesetter type)
    {
        NightFindings night = document.Findings;
        var verdict = Verdict.Of(night);
        string when = night.Recording.Start is DateTime start ? $" Recorded from {start.InWords()}." : "";
        return
        [
            type.Label("Your night", Look.Title with { Size = 22 }),
            .. string.IsNullOrWhiteSpace(document.Patient?.Name)
                ? []
                : type.Lines(document.Patient.Name, Large, Look.Width),
            type.Label($"This page is for you to keep.{when}", Large with { Colour = Look.Soft }),
            Block.Space(14),
            ResultPanel.Of(document, type),
            .. document.SignOff is { Overrules: true } signed ? Overruled(signed) : Explained(),
            Elements.Rule().At(0, 22),
            type.Stated(Caveats.Screening(night), Look.Quiet with { Size = 10 }, Look.Width).At(0, 8),
        ];

        IEnumerable<Block> Explained() =>
        [
            .. Topic("What it means", string.Join(' ', verdict.Meaning)),

            // Where apnea was not assessed, the verdict speaks of the stages below it.
            .. night.Apnea is null ? new PrintedChart(night, type).StagesAlone() : [],
            .. Topic("What to do next", verdict.NextStep),
            .. Topic("Has a doctor seen this?", document.SignOff is null
                ? document.Amendment ?? "Not yet. A computer wrote this page, and no doctor has checked it."
                : "Yes. A doctor has reviewed this night and signed the report. A computer wrote this page, so follow "
                  + "your doctor’s advice wherever the two differ."),
            .. document.SignOff is null ? [] : type.Lines(document.SignOff.Physician, Large, Look.Width),
        ];

        IEnumerable<Block> Overruled(SignOff signOff) =>
        [
            .. Topic("What your doctor says", signOff.Physician),
            .. type.Paragraphs(signOff.Interpretation, Large, Look.Width),
        ];

        IEnumerable<Block> Topic(string title, string words) =>
            [type.Label(title, Look.Heading with { Size = 13.5f }).At(0, 20), .. type.Lines(words, Large, Look.Width)];
    }
}
