using EdgeApnea.Documents.Fhir;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Reports.Json;
using EdgeApnea.Workflow;
using EdgeApnea.Workflow.Export;

namespace EdgeApnea.Documents;

/// <summary>
/// A kind of file that a night can be written as. Each is a writer and an entry in <see cref="All"/>, from which the
/// command takes its formats, and the clinic its downloads and what it keeps with a signature.
/// </summary>
public sealed class OutputFormat
{
    private readonly Writer _write;

    private OutputFormat(string title, string contents, Writer write) =>
        (Title, Contents, _write) = (title, contents, write);

    private delegate IReadOnlyList<string> Writer(AnalysedNight night, NightDocument document, Stream stream);

    /// <summary>The physician's report.</summary>
    public static OutputFormat Pdf { get; } = new(
        "Report",
        "a report for the physician, with a page for the patient",
        (_, document, stream) => PdfReport.Write(document, stream))
    {
        Name = "pdf",
        CarriesPatient = true,
        SignedFile = "report.pdf",
    };

    /// <summary>The same for a health record.</summary>
    public static OutputFormat Fhir { get; } = new(
        "FHIR",
        "a FHIR R4 bundle for a health record",
        (_, document, stream) => FhirBundle.WriteWithPdf(document, stream))
    {
        Name = "fhir",
        CarriesPatient = true,
        SignedFile = "fhir.json",
    };

    /// <summary>Later releases add to them.</summary>
    public static IReadOnlyList<OutputFormat> All { get; } =
    [
        new("EDF", "signals, with stages and events as annotations", OfSignals(EdfExport.Write)) { Name = "edf" },
        new("CSV", "a table of epochs and events", OfSignals(CsvExport.Write)) { Name = "csv" },
        Pdf,
        new("Patient’s page", "one sheet to take home", (_, sheet, stream) => PdfReport.WriteForPatient(sheet, stream))
        {
            SignedFile = "patient.pdf",
        },
        Fhir,
        new("night.json", "the findings, for a program", Whole(WriteJson)) { SignedFile = "night.json" },
    ];

    /// <summary>What a link to it says.</summary>
    public string Title { get; }

    /// <summary>What the file holds, in a few words.</summary>
    public string Contents { get; }

    /// <summary>What it is asked for by, in lower case; null for one that comes only with a clinic's report.</summary>
    public string? Name { get; private init; }

    /// <summary>Whether one that is asked for by name has a place for the patient's details.</summary>
    public bool CarriesPatient { get; private init; }

    /// <summary>
    /// Its file among the documents that an archive keeps, byte for byte, with every signed version; null for one that
    /// is made afresh each time. These files are part of the archive's format, so a further one needs a new version.
    /// </summary>
    public string? SignedFile { get; private init; }

    /// <summary>How the name of such a file ends, less the dot.</summary>
    public string Ending => SignedFile is null ? Name! : Path.GetExtension(SignedFile)[1..];

    /// <summary>In any case; null where there is no such format.</summary>
    public static OutputFormat? Named(string name) =>
        All.FirstOrDefault(format => name.Equals(format.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Writes the stream from front to back, and leaves it open.</summary>
    /// <param name="document">That night's findings, with its patient and its signature.</param>
    /// <returns>What the file lacks, a sentence each. The night's own warnings are not repeated.</returns>
    /// <exception cref="IOException">The recording cannot be read or does not fit.</exception>
    public IReadOnlyList<string> Write(AnalysedNight night, NightDocument document, Stream stream) =>
        _write(night, document, stream);

    private static void WriteJson(NightDocument document, Stream stream) =>
        stream.Write(NightJson.Render(document.Findings));

    private static Writer OfSignals(Func<AnalysedNight, Stream, IReadOnlyList<string>> write) =>
        (night, _, stream) => write(night, stream);

    /// <summary>For a file that never lacks anything.</summary>
    private static Writer Whole(Action<NightDocument, Stream> write) => (_, document, stream) =>
    {
        write(document, stream);
        return [];
    };
}
