using System.Globalization;
using System.Text;
using EdgeApnea.Analysis;
using HarfBuzzSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>Turns text into letters, each with a direction and a font that has it.</summary>
internal sealed class Speller(FontStack fonts)
{
    private readonly SortedSet<Rune> _missing = [];

    /// <summary>Names the characters that no font had; null when there were none.</summary>
    public string? Warning => _missing.Count == 0 ? null
        : $"No installed font has {string.Join(", ", _missing.Select(Name))}, so the PDF shows the code in place of "
          + "each. Install a font for that script (on Debian or Ubuntu, fonts-noto-core or fonts-noto-cjk), and "
          + "export again.";

    /// <summary>One paragraph. A character that no font has is spelt as its code, such as [U+4E2D].</summary>
    public Letter[] Spell(IEnumerable<(string Text, TextStyle Style)> spans)
    {
        (string Text, TextStyle Style)[] letters =
            [.. spans.SelectMany(span => Printable(span.Text, span.Style.Bold).Select(text => (text, span.Style)))];
        Rune[] bases = [.. letters.Select(letter => Rune.GetRuneAt(letter.Text, 0))];
        int[] levels = Bidi.Levels(bases);
        Script?[] scripts = Array.ConvertAll(bases, ScriptOf);

        List<Letter> spelt = [];
        foreach ((int start, int end) in Stretch.Alike(
            letters.Length, (before, i) => scripts[before] == scripts[i] && letters[before].Style == letters[i].Style))
        {
            // A word keeps to one font if it can, or its letters would not join.
            TextStyle style = letters[start].Style;
            Font? whole = scripts[start] is null
                ? null
                : fonts.Find(string.Concat(letters[start..end].Select(letter => letter.Text)), style.Bold);
            Script script = scripts[start] ?? spelt.LastOrDefault()?.Script ?? Script.Latin;
            for (int i = start; i < end; i++)
            {
                Font font = whole ?? fonts.Find(letters[i].Text, style.Bold)!;
                spelt.Add(new Letter(letters[i].Text, script, levels[i], font, style));
            }
        }

        return [.. spelt];
    }

    private static string Name(Rune character) => $"“{character}” (U+{character.Value:X4})";

    /// <summary>Null for spaces, digits and punctuation, which all scripts share.</summary>
    private static Script? ScriptOf(Rune letter) =>
        letter.Value == 0x640 ? Script.Arabic // The stroke that lengthens a join.
        : UnicodeFunctions.Default.GetScript(letter.Value) is var script && script != Script.Common ? script
        : (Script?)null;

    /// <summary>Controls become spaces. Embeddings and overrides are dropped, so that text reads as it is.</summary>
    private static string Plain(Rune character) => character.Value switch
    {
        (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => "",
        0x2028 or 0x2029 => " ",
        _ => Rune.IsControl(character) ? " " : character.ToString(),
    };

    private static IEnumerable<string> Graphemes(string text)
    {
        for (int start = 0, length; start < text.Length; start += length)
        {
            length = StringInfo.GetNextTextElementLength(text, start);
            yield return text.Substring(start, length);
        }
    }

    private IEnumerable<string> Printable(string text, bool bold) =>
        Graphemes(string.Concat(text.EnumerateRunes().Select(Plain))).SelectMany(letter =>
            fonts.Find(letter, bold) is null
                ? letter.EnumerateRunes().SelectMany(part => Alone(part, bold))
                : [letter]);

    private IEnumerable<string> Alone(Rune character, bool bold)
    {
        if (fonts.Find(character.ToString(), bold) is not null)
        {
            return [character.ToString()];
        }

        _missing.Add(character);
        return Graphemes($"[U+{character.Value:X4}]");
    }
}
