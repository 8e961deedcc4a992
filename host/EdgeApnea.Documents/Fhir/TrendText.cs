using System.Xml.Linq;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Trends;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A study's report for people, in the words and tables of its page.</summary>
internal sealed class TrendText(TrendDocument document) : ReportText(document)
{
    private readonly Trend _trend = document.Trend;

    public override CodeableConcept Code => Codes.Own("trend.report", "Sleep apnea screening study of several nights");

    protected override IEnumerable<string> Circumstances =>
        TrendFacts.Of(_trend).Select(fact => $"{fact.Label}: {fact.Value}");

    protected override string[] Corrections => Phrases.When(
        _trend.Marked(NightMarks.Corrected).Any(), "A reviewer made corrections, which each night’s own report lists.");

    protected override IEnumerable<string> MainFigures => [.. Summary(), .. ComparisonWords.Of(_trend)];

    protected override IReadOnlyList<string> Warnings { get; } = TrendCaveats.Warnings(document.Trend);

    protected override IEnumerable<XElement> Figures =>
    [
        .. Section(
            "Figures",
            [.. TrendTables.OfGroups(_trend).Select(Table), .. ComparisonWords.Of(_trend).Select(Xhtml.Paragraph)]),
        .. Section("Left out", TrendTables.OfLeftOut(_trend)),
        .. Section("Each night", TrendTables.OfNights(_trend)),
    ];

    protected override string[] Limits => [Statements.Screening, .. TrendCaveats.Method(_trend), Product.Disclaimer];

    protected override IEnumerable<string> Credits => TrendCaveats.Credits(_trend);

    private static XElement Table(TrendTable table) => Xhtml.Table(table.Rows, table.Headings);

    private static XElement[] Section(string title, TrendTable table) =>
        Section(title, table.Rows is [] ? [] : [Table(table)]);

    /// <summary>A line for each group, or without any, for each reason why there is none.</summary>
    private IEnumerable<string> Summary()
    {
        TrendTable table = TrendTables.Summary(_trend);
        return table.Rows is []
            ? TrendFacts.Reasons(_trend).Select(reason => $"Left out: {reason}")
            : table.Rows.Select(row => $"{row[0]}. "
                + string.Join("; ", table.Headings.Zip(row, (name, value) => $"{name}: {value}").Skip(1)));
    }
}
