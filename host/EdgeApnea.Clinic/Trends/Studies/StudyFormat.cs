using EdgeApnea.Documents;
using EdgeApnea.Documents.Fhir;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>One of the documents that are kept with each signed version of a study.</summary>
/// <param name="File">Part of the archive's format.</param>
/// <param name="Write">Returns what the file lacks, a sentence each.</param>
internal sealed record StudyFormat(string File, string Title, Func<TrendDocument, Stream, IReadOnlyList<string>> Write)
{
    public static StudyFormat Pdf { get; } = new("report.pdf", "Report", PdfReport.Write);

    public static IReadOnlyList<StudyFormat> All { get; } =
    [
        Pdf,
        new("patient.pdf", "Patient’s page", PdfReport.WriteForPatient),
        new("fhir.json", "FHIR", Whole(FhirBundle.Write)),
        new("trend.json", "trend.json", Whole((document, stream) => stream.Write(TrendJson.Render(document.Trend)))),
    ];

    /// <summary>For a file that never lacks anything.</summary>
    private static Func<TrendDocument, Stream, IReadOnlyList<string>> Whole(Action<TrendDocument, Stream> write) =>
        (document, stream) =>
        {
            write(document, stream);
            return [];
        };
}
