using System.Text.Encodings.Web;
using System.Text.Json;
using EdgeApnea.Documents.Pdf;
using Hl7.Fhir.Model;
using Hl7.Fhir.Serialization;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A night as a FHIR R4 Bundle in JSON, as docs/fhir.md describes it.</summary>
public static class FhirBundle
{
    private static readonly JsonWriterOptions Layout = new()
    {
        Indented = true,
        NewLine = "\n",

        // Names and narratives stay legible. The file is never part of a page, which is what the default guards.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The same document gives the same bytes. It attaches the document's PDF, if any.</summary>
    /// <param name="stream">Is written from front to back, and left open.</param>
    public static void Write(NightDocument document, Stream stream)
    {
        using (var writer = new Utf8JsonWriter(stream, Layout))
        {
            new FhirJsonSerializer().Serialize(Of(document), writer);
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>Prints the PDF if there is none yet.</summary>
    /// <returns>What the file lacks, a sentence each.</returns>
    internal static IReadOnlyList<string> WriteWithPdf(NightDocument document, Stream stream)
    {
        IReadOnlyList<string> lacks = [];
        if (document.Pdf.IsEmpty)
        {
            using var pdf = new MemoryStream();
            lacks = PdfReport.Write(document, pdf);
            document = document with { Pdf = pdf.ToArray() };
        }

        Write(document, stream);
        return lacks;
    }

    private static Bundle Of(NightDocument document)
    {
        IReadOnlyList<Measurement> figures = Measurement.AllOf(document.Findings);
        var text = new ReportText(document, figures);

        // The narrative tells all that the bundle holds, so addresses made from it are this bundle's alone.
        string contents = text.Narrative().Div!;
        bool isTest = Statements.OfOrigin(document.Findings).Length > 0;
        Meta? Labels() => isTest ? new Meta { Security = [Codes.TestData] } : null;
        List<Bundle.EntryComponent> entries = [];
        ResourceReference AddObservation(Observation observation) => Add(observation.Code.Text!, observation);
        ResourceReference Add(string name, Resource resource)
        {
            resource.Meta = Labels();
            entries.Add(new() { FullUrl = Uuid.UrnOf(contents, name), Resource = resource });
            return new(entries[^1].FullUrl);
        }

        ResourceReference patient = Add("patient", Participants.Patient(document.Patient, document.Context?.Sex));
        ResourceReference[] physicians =
            document.SignOff is { } signOff ? [Add("physician", Participants.Physician(signOff))] : [];
        var results = new Results(document, patient, Add("software", Participants.Software()));
        DiagnosticReport report = results.Report(text);
        report.ResultsInterpreter = [.. physicians];
        report.Result = [.. figures.Select(results.Observation).Concat(results.Treatment()).Select(AddObservation)];
        report.Performer = document.Letterhead is { } clinic ? [Add("clinic", Participants.Clinic(clinic))] : [];
        if (document.Context is { } context)
        {
            var referral = new Referral(context, patient);
            report.BasedOn = [Add("referral", referral.Request(referral.Observations().Select(AddObservation)))];
        }

        Add("report", report);
        return new Bundle
        {
            Meta = Labels(),
            Type = Bundle.BundleType.Collection,
            Timestamp = document.IssuedAt,
            Entry = [entries[^1], .. entries[..^1]],
        };
    }
}
