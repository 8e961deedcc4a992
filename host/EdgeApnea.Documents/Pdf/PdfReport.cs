using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>A night on A4: the physician's report, and last a page for the patient.</summary>
public static class PdfReport
{
    /// <param name="stream">Is written from front to back, and left open.</param>
    /// <returns>What the file lacks, a sentence each. The night's own warnings are not repeated.</returns>
    public static IReadOnlyList<string> Write(NightDocument document, Stream stream) =>
        Write(document, stream, SKFontManager.Default.FontFamilies);

    /// <summary>The page for the patient alone.</summary>
    /// <inheritdoc cref="Write(NightDocument, Stream)"/>
    public static IReadOnlyList<string> WriteForPatient(NightDocument document, Stream stream) =>
        Write(document, stream, SKFontManager.Default.FontFamilies, forPatient: true);

    internal static IReadOnlyList<string> Write(
        NightDocument document, Stream stream, IEnumerable<string> fontFamilies, bool forPatient = false)
    {
        using var fonts = new FontStack(fontFamilies);
        var speller = new Speller(fonts);
        var type = new Typesetter(speller);
        var frame = new PageFrame(document, type);
        Block[] bodies =
        [
            .. forPatient ? [] : Pagination.Fill(PhysicianPages.Of(document, type), frame.BodyHeight),
            .. Pagination.Fill(new PatientPage(document, type).Blocks(), frame.BodyHeight),
        ];
        Block[] pages = [.. bodies.Select((body, i) => frame.Around(body, i + 1, bodies.Length))];

        // Through memory, since a stream's exception cannot pass back through Skia.
        using var memory = new SKDynamicMemoryWStream();
        Print(pages, document, memory);
        using SKData file = memory.DetachAsData();
        stream.Write(file.AsSpan());
        return speller.Warning is { } warning ? [warning] : [];
    }

    /// <summary>The file's properties name no patient, since search indexes and window titles show them.</summary>
    private static void Print(Block[] pages, NightDocument document, SKWStream stream)
    {
        using var pdf = SKDocument.CreatePdf(stream, SKDocumentPdfMetadata.Default with
        {
            Title = PhysicianPages.Title,
            Creator = Product.Name,
            Creation = document.IssuedAt.UtcDateTime,
        });
        foreach (Block page in pages)
        {
            page.Draw(pdf.BeginPage(Look.PageWidth, Look.PageHeight));
            pdf.EndPage();
        }

        pdf.Close();
    }
}
