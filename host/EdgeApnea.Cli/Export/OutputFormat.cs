using EdgeApnea.Documents.Fhir;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Workflow.Export;

namespace EdgeApnea.Cli;

/// <summary>What <c>--format</c> can be. Each is a writer and an entry in <see cref="All"/>.</summary>
/// <param name="Name">In lower case.</param>
/// <param name="Contents">What the file holds, in a few words.</param>
/// <param name="Write">Returns what the file lacks, a sentence each.</param>
internal sealed record OutputFormat(string Name, string Contents, Func<ExportJob, Stream, IReadOnlyList<string>> Write)
{
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        .. ExportFormat.All.Select(Anonymous),
        new("pdf", "a report for the physician, with a page for the patient", (job, stream) =>
            PdfReport.Write(job.ToDocument(), stream)),
        new("fhir", "a FHIR R4 bundle for a health record", (job, stream) =>
        {
            FhirBundle.Write(job.ToDocument(), stream);
            return [];
        })
        {
            Ending = "json",
        },
    ];

    /// <summary>How the name of such a file ends, less the dot.</summary>
    public string Ending { get; init; } = Name;

    public bool NamesPatient { get; private init; } = true;

    /// <summary>In any case; null where there is no such format.</summary>
    public static OutputFormat? Named(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>"edf, csv or pdf".</summary>
    public static string Choice(IEnumerable<OutputFormat> formats) =>
        UsageChecks.Choice([.. formats.Select(format => format.Name)]);

    private static OutputFormat Anonymous(ExportFormat format) =>
        new(format.Name, format.Contents, (job, stream) => format.Write(job.Night, stream)) { NamesPatient = false };
}
