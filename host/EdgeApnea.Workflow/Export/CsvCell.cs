using System.Buffers;
using System.Globalization;

namespace EdgeApnea.Workflow.Export;

/// <summary>One cell of a CSV file, in a form that no spreadsheet runs as a formula. The default is empty.</summary>
internal readonly struct CsvCell
{
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@＝＋－＠");

    // A spreadsheet may be set to split at semicolons or tabs as well as at commas.
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\r\n");

    private readonly string? _written;

    private CsvCell(string written) => _written = written;

    public static CsvCell Empty => default;

    /// <summary>
    /// Text that would begin a formula gets an apostrophe in front. So does what follows a semicolon, tab or line break
    /// within it: a spreadsheet that splits at those and not at commas overlooks the quotes, and starts a cell there.
    /// </summary>
    public static CsvCell Text(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return Empty;
        }

        string safe = string.Concat(text.Select((letter, at) => NeedsGuard(text, at) ? $"'{letter}" : $"{letter}"));
        bool quoted = safe.Contains('"') || safe.AsSpan().ContainsAny(Separators);
        return new CsvCell(quoted ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe);
    }

    /// <summary>With a decimal point and no exponent. Null, NaN and the infinities leave the cell empty.</summary>
    /// <param name="decimals">The most that are written: zeros at the end are left off.</param>
    public static CsvCell Number(double? value, int decimals = 0) => value is { } number && double.IsFinite(number)
        ? new CsvCell((Math.Round(number, decimals, MidpointRounding.AwayFromZero) + 0.0) // + 0.0 turns -0 into 0.
            .ToString("0.###############", CultureInfo.InvariantCulture))
        : Empty;

    /// <summary>To the second, as in 2026-01-05 22:30:00, which spreadsheets, pandas and R read as a time.</summary>
    public static CsvCell Time(DateTime? time) =>
        time is { } known ? new CsvCell(known.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)) : Empty;

    /// <summary>The cell as it stands in the file.</summary>
    public override string ToString() => _written ?? "";

    private static bool NeedsGuard(string text, int at)
    {
        if (at == 0 && text[0] is '\t' or '\r')
        {
            return true;
        }

        bool mayStartCell = at == 0 || text[at - 1] is ';' or '\t' or '\r' or '\n';
        return mayStartCell && text.AsSpan(at).TrimStart(" \"") is [var first, ..] && FormulaStarts.Contains(first);
    }
}
