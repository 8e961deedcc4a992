using System.Xml.Linq;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>
/// The report for people, twice. Many receivers show only the conclusion, so it holds all that qualifies the result;
/// the narrative adds the patient and the figures.
/// </summary>
internal abstract class ReportText(ClinicalDocument document)
{
    /// <summary>The kind of report, whose text is its title.</summary>
    public abstract CodeableConcept Code { get; }

    public Narrative Narrative => field ??= Xhtml.Narrative(
    [
        Xhtml.Heading(Code.Text!),
        .. document.Letterhead is { } clinic ? [Xhtml.Paragraph(Participants.InWords(clinic))] : (XElement[])[],
        .. Statements.Foremost(document).Select(Xhtml.Paragraph),
        Xhtml.Table([.. Participants.Particulars(document.Patient), .. Source, ["Issued", Moment(document.IssuedAt)]]),
        .. Circumstances.Select(Xhtml.Paragraph),
        .. Section("Clinical context", Referral.Table(document.Context)),
        .. Section("Review", Review().Select(Xhtml.Paragraph)),
        .. Section(FindingTitle, [Xhtml.Paragraph(Statements.Finding(document.Verdict))]),
        .. Section("Warnings", Warnings.Count > 0 ? [Xhtml.List(Warnings)] : []),
        .. Figures,
        .. Section("Limits", [Xhtml.List(Limits)]),
        .. Credits.Select(Xhtml.Paragraph),
    ]);

    /// <summary>Rows that name what was recorded.</summary>
    protected virtual string?[][] Source => [];

    /// <summary>Paragraphs on when and how it was recorded.</summary>
    protected abstract IEnumerable<string> Circumstances { get; }

    /// <summary>Empty for the automatic result.</summary>
    protected abstract string[] Corrections { get; }

    /// <summary>Paragraphs with the figures that the conclusion must give.</summary>
    protected abstract IEnumerable<string> MainFigures { get; }

    protected abstract IReadOnlyList<string> Warnings { get; }

    /// <summary>Sections with them all.</summary>
    protected abstract IEnumerable<XElement> Figures { get; }

    protected abstract string[] Limits { get; }

    protected abstract IEnumerable<string> Credits { get; }

    private string FindingTitle => Corrections is [] ? "Automatic finding" : "Finding, as corrected";

    public string? Conclusion() => FhirText.Of(string.Join("\n\n", (string[])
    [
        .. Statements.Foremost(document),
        .. Review(),
        $"{FindingTitle}: {Statements.Finding(document.Verdict)}",
        .. MainFigures,
        .. Warnings.Select(warning => $"Warning: {warning}"),
        .. Circumstances,
        string.Join(' ', Limits),
    ]));

    /// <summary>Nothing where there is nothing under the title.</summary>
    protected static XElement[] Section(string title, IEnumerable<XElement> blocks) =>
        blocks.ToArray() is [_, ..] content ? [Xhtml.Heading(title), .. content] : [];

    protected static string[] Labelled(string label, string? text) =>
        FhirText.Of(text) is { } words ? [$"{label}: {words}"] : [];

    private static string Moment(DateTimeOffset moment) => $"{moment:yyyy-MM-dd HH:mm:ss zzz}";

    private string[] Review() => document.SignOff is not { } signed
        ?
        [
            $"Preliminary: {document.Amendment ?? $"no physician has reviewed this {document.Subject}."}",
            .. Corrections,
        ]
        :
        [
            $"Version {signed.Version}, signed on {Moment(signed.SignedAt)} by {Participants.Signer(signed)}",
            .. Labelled("Amended", document.Replacement),
            $"Interpretation: {FhirText.Of(signed.Interpretation) ?? "none was written."}",
            .. Labelled("The physician’s diagnosis", signed.Diagnosis?.InWords()),
            .. Labelled("Advice to the patient", signed.Advice),
            .. Corrections,
            .. Labelled("Raw signals", signed.RawSignals),
        ];
}
