using System.Text.Encodings.Web;
using System.Text.Json;
using EdgeApnea.Documents.Pdf;
using Hl7.Fhir.Serialization;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A night, or a study of many, as a FHIR R4 Bundle in JSON, as docs/fhir.md describes it.</summary>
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
    public static void Write(NightDocument document, Stream stream) => Write(new NightResults(document), stream);

    /// <inheritdoc cref="Write(NightDocument, Stream)"/>
    public static void Write(TrendDocument document, Stream stream) => Write(new TrendResults(document), stream);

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

    private static void Write(Results results, Stream stream)
    {
        using (var writer = new Utf8JsonWriter(stream, Layout))
        {
            new FhirJsonSerializer().Serialize(results.Bundle(), writer);
        }

        stream.WriteByte((byte)'\n');
    }
}
