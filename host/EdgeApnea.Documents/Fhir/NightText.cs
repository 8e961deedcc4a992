using System.Xml.Linq;
using EdgeApnea.Analysis;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A night's report for people.</summary>
internal sealed class NightText(NightDocument document, IReadOnlyList<Measurement> figures) : ReportText(document)
{
    private readonly NightFindings _night = document.Findings;

    public override CodeableConcept Code => Codes.Own("report", "Sleep apnea screening report");

    protected override string?[][] Source => [["Recording", _night.Recording.Name]];

    protected override IEnumerable<string> Circumstances =>
        [When(), .. Labelled("Note on the night", document.Note), .. Labelled("Treatment", document.TreatmentInWords)];

    protected override string[] Corrections => Statements.OfCorrections(_night);

    protected override IEnumerable<string> MainFigures =>
        figures.Take(1).Where(ahi => ahi.Value is not null).Select(ahi => $"{ahi.Name}: {ahi.ValueInWords()}.");

    protected override IReadOnlyList<string> Warnings => Notice.TextsOf(_night.Notices);

    protected override IEnumerable<XElement> Figures => Section("Figures", [Xhtml.Table(figures.Select(Row))]);

    protected override string[] Limits => Statements.Limits(_night);

    protected override IEnumerable<string> Credits => _night.Credits;

    private static string?[] Row(Measurement figure) => [figure.Name, figure.ValueInWords(), figure.Method];

    private string When()
    {
        (int off, int on) = (_night.Analysed.LightsOffSecond, _night.Analysed.LightsOnSecond);
        if (_night.Recording.Start is not DateTime start)
        {
            string part = $" Analysed {_night.Clock.InWords(_night.Analysed.Period)}.";
            return $"The recording's start is unknown.{(_night.IsPartlyAnalysed ? part : "")}";
        }

        string Span(int from, int to) =>
            $"from {start.AddSeconds(from):yyyy-MM-dd HH:mm} to {start.AddSeconds(to):yyyy-MM-dd HH:mm}";
        string analysed = _night.IsPartlyAnalysed ? $", and analysed {Span(off, on)}," : "";
        return $"Recorded {Span(0, _night.DurationSeconds)}{analysed} by the recorder's clock, "
            + "whose time zone is unknown.";
    }
}
