using System.Text;
using HarfBuzzSharp;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>One typeface, which remembers the glyphs that it shapes so as to embed no others.</summary>
internal sealed class Font : IDisposable
{
    /// <summary>Without "fi" as one glyph, or a raised colon in "23:10", any reader can search the text.</summary>
    private static readonly Feature[] PlainForms = [Feature.Parse("-liga"), Feature.Parse("-calt")];

    private readonly SKTypeface _whole;
    private readonly Face _face;
    private readonly HarfBuzzSharp.Font _shaper;
    private readonly HashSet<uint> _glyphs = [];
    private readonly HashSet<uint> _characters = [];
    private SKTypeface? _subset;

    public Font(SKTypeface whole)
    {
        _whole = whole;
        using SKStreamAsset stream = whole.OpenStream(out int index);
        using var file = SKData.Create(stream);
        using var blob = new Blob(file.Data, (int)file.Size, MemoryMode.Duplicate);
        _face = new Face(blob, index);
        _shaper = new HarfBuzzSharp.Font(_face);
    }

    /// <summary>The typeface to draw with. All text must be shaped before this is first read.</summary>
    public SKTypeface Embedded => (_subset ??= FontSubset.Of(_face, _glyphs, _characters)) ?? _whole;

    /// <summary>Glyphs from left to right, for text of one script and direction.</summary>
    public Glyph[] Shape(string text, Script script, bool rightToLeft)
    {
        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf8(text);
        buffer.Script = script;
        buffer.Direction = rightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        _shaper.Shape(buffer, script == Script.Latin || BundledFont.Is(_whole) ? PlainForms : []);

        float em = _face.UnitsPerEm;
        Glyph[] glyphs =
        [
            .. buffer.GlyphInfos.Zip(buffer.GlyphPositions, (glyph, place) => new Glyph(
                (ushort)glyph.Codepoint,
                glyph.Cluster,
                place.XAdvance / em,
                new SKPoint(place.XOffset / em, -place.YOffset / em))),
        ];
        _glyphs.UnionWith(glyphs.Select(glyph => (uint)glyph.Id));
        foreach (Rune character in text.EnumerateRunes())
        {
            _characters.Add((uint)character.Value);
        }

        return glyphs;
    }

    public void Dispose()
    {
        _subset?.Dispose();
        _shaper.Dispose();
        _face.Dispose();
    }
}

/// <summary>Lengths are in ems, across and down.</summary>
/// <param name="Cluster">Where the characters that it stands for begin, in bytes of UTF-8.</param>
internal readonly record struct Glyph(ushort Id, uint Cluster, float Advance, SKPoint Offset);
