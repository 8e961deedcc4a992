using System.Text;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>
/// Finds a font for a piece of text: the bundled one, so that a report looks the same everywhere, or else one of this
/// computer's. It serves one document.
/// </summary>
internal sealed class FontStack : IDisposable
{
    /// <summary>The first of the installed ones to try: the usual sans-serif of Linux, Windows or macOS.</summary>
    private static readonly string[] Preferred =
        ["Noto Sans", "Segoe UI", "Helvetica Neue", "Liberation Sans", "Arial", "DejaVu Sans"];

    /// <summary>Their glyphs are pictures, or boxes for any character at all.</summary>
    private static readonly string[] Unfit = ["Emoji", "LastResort"];

    private readonly SKFont _regular = new(BundledFont.Typeface(bold: false));
    private readonly SKFont _bold = new(BundledFont.Typeface(bold: true));
    private readonly string[] _families;
    private readonly Dictionary<(string Family, bool Bold), SKFont?> _opened = [];
    private readonly Dictionary<SKTypeface, Font> _used = [];

    /// <param name="families">The installed ones. Where there is none, Skia lists one that has no name.</param>
    public FontStack(IEnumerable<string> families)
    {
        string[] fit =
        [
            .. families.Where(family => !string.IsNullOrEmpty(family) && !Unfit.Any(family.Contains))
                .Order(StringComparer.Ordinal),
        ];
        string? own = Array.Find(Preferred, fit.Contains);
        _families = [.. fit.OrderBy(family => family == own ? 0 : Rank(family))];
    }

    /// <summary>The best font that has every character; null where none has.</summary>
    public Font? Find(string text, bool bold)
    {
        int[] characters = [.. text.EnumerateRunes().Where(NeedsGlyph).Select(character => character.Value)];
        SKTypeface? typeface = _families
            .Select(family => Open(family, bold))
            .Prepend(bold ? _bold : _regular)
            .FirstOrDefault(font => font is not null && Array.TrueForAll(characters, font.ContainsGlyph))?.Typeface;
        return typeface is null ? null : _used.GetValueOrDefault(typeface) ?? (_used[typeface] = new Font(typeface));
    }

    public void Dispose()
    {
        foreach (IDisposable? font in _used.Values.Concat<IDisposable?>([.. _opened.Values, _regular, _bold]))
        {
            font?.Dispose();
        }
    }

    /// <summary>Joiners, direction marks and variation selectors only steer the shaping.</summary>
    private static bool NeedsGlyph(Rune character) =>
        character.Value is not (0xAD or 0x61C or (>= 0x200B and <= 0x200F) or 0x2060 or 0xFEFF
            or (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF));

    /// <summary>Noto has a font for each script, which draws it better than a font for all does.</summary>
    private static int Rank(string family) =>
        family.StartsWith("Noto Sans", StringComparison.Ordinal) ? 1
        : family.Contains("Sans") || family.EndsWith(" UI", StringComparison.Ordinal) ? 2
        : 3;

    private SKFont? Open(string family, bool bold)
    {
        if (!_opened.TryGetValue((family, bold), out SKFont? font))
        {
            SKTypeface? typeface =
                SKFontManager.Default.MatchFamily(family, bold ? SKFontStyle.Bold : SKFontStyle.Normal);

            // Type 1 fonts have no tables, and cannot be shaped.
            _opened[(family, bold)] = font = typeface is { TableCount: > 0 } ? new SKFont(typeface) : null;
        }

        return font;
    }
}
