using System.Runtime.InteropServices;
using HarfBuzzSharp;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>
/// Cuts a font down to the glyphs in use. SkiaSharp embeds a font whole, which is megabytes for Chinese, and
/// HarfBuzzSharp ships HarfBuzz's subsetter without wrapping it.
/// </summary>
internal static class FontSubset
{
    private const string Library = "libHarfBuzzSharp";

    // From hb_subset_flags_t.
    private const uint NoHinting = 0x1;
    private const uint RetainGlyphIds = 0x2;
    private const uint NoLayoutClosure = 0x200;

    /// <summary>Each glyph keeps its number. Null for a font that cannot be cut.</summary>
    /// <param name="characters">Stay in the font's map, from which a reader gets the text back.</param>
    public static SKTypeface? Of(Face face, HashSet<uint> glyphs, HashSet<uint> characters)
    {
        nint input = hb_subset_input_create_or_fail();
        if (input == 0)
        {
            return null;
        }

        hb_subset_input_set_flags(input, NoHinting | RetainGlyphIds | NoLayoutClosure);
        Fill(hb_subset_input_glyph_set(input), glyphs);
        Fill(hb_subset_input_unicode_set(input), characters);
        nint subset = hb_subset_or_fail(face.Handle, input);
        hb_subset_input_destroy(input);
        if (subset == 0)
        {
            return null;
        }

        nint blob = hb_face_reference_blob(subset);
        using var file = SKData.CreateCopy(hb_blob_get_data(blob, out uint length), (ulong)length);
        hb_blob_destroy(blob);
        hb_face_destroy(subset);
        return SKTypeface.FromData(file);
    }

    private static void Fill(nint set, HashSet<uint> members)
    {
        foreach (uint member in members)
        {
            hb_set_add(set, member);
        }
    }

    [DllImport(Library)]
    private static extern nint hb_subset_input_create_or_fail();

    [DllImport(Library)]
    private static extern void hb_subset_input_destroy(nint input);

    [DllImport(Library)]
    private static extern void hb_subset_input_set_flags(nint input, uint flags);

    [DllImport(Library)]
    private static extern nint hb_subset_input_glyph_set(nint input);

    [DllImport(Library)]
    private static extern nint hb_subset_input_unicode_set(nint input);

    [DllImport(Library)]
    private static extern nint hb_subset_or_fail(nint face, nint input);

    [DllImport(Library)]
    private static extern void hb_set_add(nint set, uint member);

    [DllImport(Library)]
    private static extern nint hb_face_reference_blob(nint face);

    [DllImport(Library)]
    private static extern void hb_face_destroy(nint face);

    [DllImport(Library)]
    private static extern nint hb_blob_get_data(nint blob, out uint length);

    [DllImport(Library)]
    private static extern void hb_blob_destroy(nint blob);
}
