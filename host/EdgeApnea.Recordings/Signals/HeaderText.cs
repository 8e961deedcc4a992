using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace EdgeApnea.Recordings;

/// <summary>Text, numbers and dates as recorders really write them, which is seldom as the formats ask.</summary>
internal static partial class HeaderText
{
    private const int QuotedLength = 40;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-8 where the bytes are valid as that, else Windows-1252, which holds Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252).GetString(bytes);

    /// <summary>A finite number, with a decimal point or comma and perhaps an exponent; else null.</summary>
    public static double? Number(string text) =>
        double.TryParse(text.Replace(',', '.').Replace(" ", ""), NumberStyles.Float, null, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>A whole number, which may be written as "256.0"; else null.</summary>
    public static long? Integer(string text) =>
        Number(text) is { } number && double.IsInteger(number) && Math.Abs(number) < 1e18 ? (long)number : null;

    /// <summary>Day, month and year, or a four-digit year first; the month may be an English name.</summary>
    /// <param name="earliestYear">The start of the hundred years in which a two-digit year lies.</param>
    public static DateOnly? Date(string text, int earliestYear)
    {
        if (DatePattern().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        (string day, string month, string year) = (parts["day"].Value, parts["month"].Value, parts["year"].Value);
        if (year.Length == 2)
        {
            year = $"{earliestYear + (int.Parse(year, CultureInfo.InvariantCulture) + 100 - earliestYear % 100) % 100}";
        }

        string[] forms = ["d M yyyy", "d MMM yyyy"];
        return DateOnly.TryParseExact($"{day} {month} {year}", forms, out DateOnly date) ? date : null;
    }

    /// <summary>Hours, minutes and seconds with any separator. The seconds may have a fraction.</summary>
    public static TimeSpan? Time(string text)
    {
        if (TimePattern().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        double[] values = [.. parts.Values.Skip(1).Select(part => Number(part.Value) ?? 0)];
        return values is [< 24 and var hours, < 60 and var minutes, < 60 and var seconds]
            ? TimeSpan.FromMilliseconds(Math.Round(1000 * (hours * 3600 + minutes * 60 + seconds)))
            : null;
    }

    /// <summary>A field's value for a message: short, on one line and in quotes.</summary>
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Take(QuotedLength).Select(c => char.IsControl(c) ? '?' : c))}\"";

    /// <summary>The warning for a date or a time that cannot be read.</summary>
    public static string UnknownStart(string date, string time) =>
        $"The start is unknown: the header gives {Quote(date)} as the date and {Quote(time)} as the time.";

    [GeneratedRegex("""
        ^(?: (?<year>[0-9]{4}) \W+ (?<month>[0-9]{1,2}) \W+ (?<day>[0-9]{1,2})
           | (?<day>[0-9]{1,2}) \W+ (?<month>[0-9]{1,2}|[A-Za-z]{3}) \W+ (?<year>[0-9]{4}|[0-9]{2}) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"^([0-9]{1,2})\W+([0-9]{1,2})(?:\W+([0-9]{1,2}(?:[.,][0-9]+)?))?$")]
    private static partial Regex TimePattern();
}
