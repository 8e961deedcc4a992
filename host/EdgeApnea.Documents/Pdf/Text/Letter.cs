using HarfBuzzSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>What a reader takes for one character, with all its marks. No line breaks inside it.</summary>
/// <param name="Level">As <see cref="Bidi.Levels"/> gives it.</param>
internal sealed record Letter(string Text, Script Script, int Level, Font Font, TextStyle Style)
{
    public bool IsSpace => Text == " ";

    /// <summary>Chinese and Japanese have no spaces, and may break before any letter but their punctuation.</summary>
    public bool MayStartLine(Letter before) =>
        !IsSpace && (before.IsSpace || (IsIdeographic && char.IsLetter(Text, 0)));

    public bool ShapesWith(Letter other) =>
        (Script, Level, Font, Style) == (other.Script, other.Level, other.Font, other.Style);

    private bool IsIdeographic => Script == Script.Han || Script == Script.Hiragana || Script == Script.Katakana;
}
