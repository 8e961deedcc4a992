using System.Text;
using EdgeApnea.Analysis;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>Letters of one font, script and direction, shaped together.</summary>
internal sealed class GlyphRun
{
    private readonly Letter[] _letters;
    private readonly string _text;
    private readonly Glyph[] _glyphs;

    private GlyphRun(Letter[] letters)
    {
        _letters = letters;
        _text = string.Concat(letters.Select(letter => letter.Text));
        _glyphs = letters[0].Font.Shape(_text, letters[0].Script, rightToLeft: Level % 2 == 1);
        Width = _glyphs.Sum(glyph => glyph.Advance) * Style.Size;
    }

    public float Width { get; }

    public int Level => _letters[0].Level;

    private TextStyle Style => _letters[0].Style;

    /// <summary>In the order of reading.</summary>
    public static List<GlyphRun> Shape(Letter[] letters) =>
    [
        .. Stretch.Alike(letters.Length, (before, i) => letters[before].ShapesWith(letters[i]))
            .Select(run => new GlyphRun(letters[run.Start..run.End])),
    ];

    /// <summary>One for each letter. Where letters share a glyph, the first has its width.</summary>
    public IEnumerable<float> LetterWidths()
    {
        ILookup<uint, float> advances = _glyphs.ToLookup(glyph => glyph.Cluster, glyph => glyph.Advance);
        uint cluster = 0;
        foreach (Letter letter in _letters)
        {
            float width = 0;
            for (int bytes = Encoding.UTF8.GetByteCount(letter.Text); bytes > 0; bytes--)
            {
                width += advances[cluster++].Sum();
            }

            yield return width * Style.Size;
        }
    }

    /// <summary>The characters go into the file with their glyphs, so that joined letters can be copied.</summary>
    public void Draw(SKCanvas canvas, float left, float baseline)
    {
        byte[] text = Encoding.UTF8.GetBytes(_text);
        using var font = new SKFont(_letters[0].Font.Embedded, Style.Size) { Hinting = SKFontHinting.None };
        using var builder = new SKTextBlobBuilder();
        SKRawRunBuffer<SKPoint> run = builder.AllocateRawPositionedTextRun(font, _glyphs.Length, text.Length);
        text.CopyTo(run.Text);
        float pen = 0;
        foreach ((int i, Glyph glyph) in _glyphs.Index())
        {
            run.Glyphs[i] = glyph.Id;
            run.Clusters[i] = glyph.Cluster;
            run.Positions[i] = new SKPoint((pen + glyph.Offset.X) * Style.Size, glyph.Offset.Y * Style.Size);
            pen += glyph.Advance;
        }

        using SKTextBlob? blob = builder.Build();
        using var paint = new SKPaint { Color = Style.Colour };
        if (blob is not null)
        {
            canvas.DrawText(blob, left, baseline, paint);
        }
    }
}
