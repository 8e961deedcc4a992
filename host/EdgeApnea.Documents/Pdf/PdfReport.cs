using EdgeApnea.Reports.Trends;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>A night, or a study of many, on A4: the physician's report, and last a page for the patient.</summary>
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

    /// <inheritdoc cref="Write(NightDocument, Stream)"/>
    public static IReadOnlyList<string> Write(TrendDocument document, Stream stream) =>
        Write(document, stream, forPatient: false);

    /// <inheritdoc cref="WriteForPatient(NightDocument, Stream)"/>
    public static IReadOnlyList<string> WriteForPatient(TrendDocument document, Stream stream) =>
        Write(document, stream, forPatient: true);

    internal static IReadOnlyList<string> Write(
        NightDocument document, Stream stream, IEnumerable<string> fontFamilies, bool forPatient = false) => Write(
            document,
            (PhysicianPages.Title, $"Recording {document.Findings.Recording.Name}"),
            (type, _) => forPatient
                ? [PatientPage.Of(document, type)]
                : [PhysicianPages.Of(document, type), PatientPage.Of(document, type)],
            stream,
            fontFamilies);

    private static IReadOnlyList<string> Write(TrendDocument document, Stream stream, bool forPatient) => Write(
        document,
        (TrendPages.Title, $"{TrendTerms.Nights(document.Trend.Counted.Count())} counted"),
        (type, height) => forPatient
            ? [PatientPage.Of(document, type)]
            : [new TrendPages(document, type).Blocks(height), PatientPage.Of(document, type)],
        stream,
        SKFontManager.Default.FontFamilies);

    /// <param name="names">The file's title, and what the foot of each page says that it is of.</param>
    /// <param name="parts">Given the height of a page's body. Each begins a page.</param>
    private static IReadOnlyList<string> Write(
        ClinicalDocument document,
        (string Title, string Source) names,
        Func<Typesetter, float, IEnumerable<Block>[]> parts,
        Stream stream,
        IEnumerable<string> fontFamilies)
    {
        using var fonts = new FontStack(fontFamilies);
        var speller = new Speller(fonts);
        var type = new Typesetter(speller);
        var frame = new PageFrame(document, names.Source, type);
        float height = frame.BodyHeight;
        Block[] bodies = [.. parts(type, height).SelectMany(part => Pagination.Fill(part, height))];
        Block[] pages = [.. bodies.Select((body, i) => frame.Around(body, i + 1, bodies.Length))];

        // Through memory, since a stream's exception cannot pass back through Skia.
        using var memory = new SKDynamicMemoryWStream();
        Print(pages, names.Title, document, memory);
        using SKData file = memory.DetachAsData();
        stream.Write(file.AsSpan());
        return speller.Warning is { } warning ? [warning] : [];
    }

    /// <summary>The file's properties name no patient, since search indexes and window titles show them.</summary>
    private static void Print(Block[] pages, string title, ClinicalDocument document, SKWStream stream)
    {
        using var pdf = SKDocument.CreatePdf(stream, SKDocumentPdfMetadata.Default with
        {
            Title = title,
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
