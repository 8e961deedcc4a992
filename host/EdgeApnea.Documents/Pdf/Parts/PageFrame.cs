using EdgeApnea.Reports;

namespace EdgeApnea.Documents.Pdf;

/// <summary>What a loose sheet must still tell: whose it is, whether it is real and signed, and its number.</summary>
internal sealed class PageFrame
{
    private const float Top = 30;
    private const float FooterTop = Look.PageHeight - 44;

    private readonly Typesetter _type;
    private readonly Block _header;
    private readonly Block _footer;

    /// <param name="source">What the report is of, for the foot of the page.</param>
    public PageFrame(ClinicalDocument document, string source, Typesetter type)
    {
        _type = type;
        _header = Block.Stack(
            Block.Layers(type.Label("EdgeApnea", Look.Strong with { Colour = Look.Blue }), Whose(document.Patient)),
            Block.Space(4),
            Elements.Rule(),
            Banner(document.Origin),
            Block.Space(10));
        _footer = Block.Stack(Elements.Rule(), Block.Space(4), Status(document, source));
    }

    public float BodyHeight => FooterTop - 8 - Top - _header.Height;

    public Block Around(Block body, int number, int count) => Block.Layers(
        Block.Stack(_header, body).At(Look.Margin, Top),
        _footer.At(Look.Margin, FooterTop),
        _type.Label($"Page {number} of {count}", Look.Small).EndingAt(Look.Margin + Look.Width, FooterTop + 4.5f));

    /// <summary>Each part is set alone, so that a name from right to left cannot reorder a number beside it.</summary>
    private Block Whose(Patient? patient)
    {
        List<Block> parts = [];
        float taken = 0;
        Add(patient?.BirthDate?.InWords(), "born ", Look.Quiet);
        Add(patient?.Identifier, "ID ", Look.Quiet, width: 130);
        Add(patient?.Name, "", Look.Strong);
        Add(parts.Count == 0 ? "Patient not named" : null, "", Look.Quiet);
        return Block.Layers(parts.AsEnumerable().Reverse());

        void Add(string? text, string prefix, TextStyle style, float? width = null)
        {
            if (!string.IsNullOrWhiteSpace(text))
            {
                float right = Look.Width - taken;
                Block part = _type.Shortened([(prefix + text, style)], width ?? right - 64, mostLines: 1);
                parts.Add(part.EndingAt(right));
                taken += part.Width + 12;
            }
        }
    }

    private Block Banner(Caveat? origin)
    {
        if (origin is null)
        {
            return Block.Space(0);
        }

        Block words = _type.Stated(origin, Look.Small with { Size = 8, Colour = Look.Ink }, Look.Width - 16);
        return Block.Layers(Block.Box(Look.Width, words.Height + 7, Look.Notice), words.At(8, 3.5f));
    }

    private Block Status(ClinicalDocument document, string source)
    {
        string status = document.SignOff is { } signed
            ? $"Signed, version {signed.Version}"
            : document.Amendment is null ? "Not reviewed by a physician" : "Draft, not signed";
        return _type.Shortened(
            [
                (status, Look.Small with { Bold = true, Colour = Look.Ink }),
                ($" · Issued {document.IssuedAt.InWords()} · {source}", Look.Small),
            ],
            Look.Width - 64,
            mostLines: 1);
    }
}
