using System.Xml.Linq;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>The parts of a narrative. It is built as a tree, so text cannot turn into markup.</summary>
internal static class Xhtml
{
    private static readonly XNamespace Namespace = "http://www.w3.org/1999/xhtml";

    public static Narrative Narrative(IEnumerable<XElement> blocks) => new()
    {
        Status = Hl7.Fhir.Model.Narrative.NarrativeStatus.Generated,
        Div = Parent("div", blocks).ToString(SaveOptions.DisableFormatting),
    };

    public static XElement Heading(string text) => Text("h2", text);

    public static XElement Paragraph(string? text) => Text("p", text);

    public static XElement List(IEnumerable<string> items) => Parent("ul", items.Select(item => Text("li", item)));

    /// <summary>The first cell of each row is its heading.</summary>
    public static XElement Table(IEnumerable<string?[]> rows, string[]? headings = null) => Parent("table",
    [
        .. headings is null ? [] : new[] { Parent("tr", headings.Select(heading => Text("th", heading))) },
        .. rows.Select(row => Parent("tr", row.Select((cell, column) => Text(column == 0 ? "th" : "td", cell)))),
    ]);

    private static XElement Parent(string name, IEnumerable<XElement> children) => new(Namespace + name, children);

    private static XElement Text(string name, string? text) => new(
        Namespace + name,
        (FhirText.Of(text) ?? "").Split('\n').Select(
            (line, index) => new object?[] { index > 0 ? new XElement(Namespace + "br") : null, line }));
}
