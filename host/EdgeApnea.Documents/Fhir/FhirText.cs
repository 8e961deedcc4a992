using System.Text;

namespace EdgeApnea.Documents.Fhir;

/// <summary>Makes any text fit for a FHIR string and for XML, neither of which can hold every character.</summary>
internal static class FhirText
{
    /// <summary>
    /// Trimmed, with every line break as a line feed, and U+FFFD for other control characters and broken Unicode.
    /// Null for a blank, since FHIR has no empty strings.
    /// </summary>
    public static string? Of(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var fit = new StringBuilder(text.Length);
        foreach (Rune rune in text.Trim().ReplaceLineEndings("\n").EnumerateRunes())
        {
            fit.Append(IsAllowed(rune) ? rune : Rune.ReplacementChar);
        }

        return fit.ToString();
    }

    private static bool IsAllowed(Rune rune) =>
        rune.Value is '\n' or '\t' || !(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF);
}
