using EdgeApnea.Documents;
using EdgeApnea.Documents.Fhir;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>A document that is kept, byte for byte, with every signed version.</summary>
/// <param name="File">Its name in the archive and in addresses.</param>
/// <param name="Write">Returns what the document lacks, a sentence each.</param>
internal sealed record DocumentKind(string File, string Title, Func<NightDocument, Stream, IReadOnlyList<string>> Write)
{
    public static DocumentKind Pdf { get; } = new("report.pdf", "Report", PdfReport.Write);

    public static DocumentKind Fhir { get; } = new("fhir.json", "FHIR", (document, stream) =>
    {
        FhirBundle.Write(document, stream);
        return [];
    });

    public static IReadOnlyList<DocumentKind> All { get; } =
    [
        Pdf,
        new("patient.pdf", "Patient’s page", PdfReport.WriteForPatient),
        Fhir,
        new("night.json", "night.json", (document, stream) =>
        {
            stream.Write(NightJson.Render(document.Findings));
            return [];
        }),
    ];

    public (byte[] Bytes, IReadOnlyList<string> Lacks) Render(NightDocument document)
    {
        using var bytes = new MemoryStream();
        IReadOnlyList<string> lacks = Write(document, bytes);
        return (bytes.ToArray(), lacks);
    }
}
