using EdgeApnea.Analysis;
using EdgeApnea.Documents.Pdf;
using SkiaSharp;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace EdgeApnea.Documents.Tests.Pdf;

/// <summary>A report as another program reads it back.</summary>
internal sealed record Printed(byte[] File, IReadOnlyList<Page> Pages, IReadOnlyList<string> Warnings)
{
    public static DateTimeOffset Noon { get; } = new(2026, 1, 7, 12, 0, 0, TimeSpan.FromHours(1));

    /// <summary>The text of each page in the order of drawing, without spaces, since lines break at them.</summary>
    public string[] Texts { get; } = [.. Pages.Select(page => Unspaced(page.Text))];

    public static Printed Of(NightFindings night, string? name = null, SignOff? signOff = null, string[]? fonts = null)
    {
        var document = new NightDocument(night, Noon)
        {
            Patient = name is null ? null : new Patient(name, "A-17", new DateOnly(1968, 4, 23)),
            SignOff = signOff,
        };
        return Of(document, fonts);
    }

    public static Printed Of(NightDocument document, string[]? fonts = null, bool forPatient = false) =>
        Of(stream => PdfReport.Write(document, stream, fonts ?? SKFontManager.Default.FontFamilies, forPatient));

    public static Printed Of(TrendDocument document, bool forPatient = false) =>
        Of(stream => forPatient ? PdfReport.WriteForPatient(document, stream) : PdfReport.Write(document, stream));

    public static string Unspaced(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    public void Says(params string[] phrases) =>
        Assert.All(phrases, phrase => Assert.Contains(Unspaced(phrase), string.Concat(Texts)));

    public void SaysOnEveryPage(params string[] phrases) =>
        Assert.All(Texts, text => Assert.All(phrases, phrase => Assert.Contains(Unspaced(phrase), text)));

    public void Omits(string phrase) => Assert.DoesNotContain(Unspaced(phrase), string.Concat(Texts));

    private static Printed Of(Func<Stream, IReadOnlyList<string>> write)
    {
        using var stream = new MemoryStream();
        IReadOnlyList<string> warnings = write(stream);
        using var pdf = PdfDocument.Open(stream.ToArray());
        return new Printed(stream.ToArray(), [.. pdf.GetPages()], warnings);
    }
}
