namespace EdgeApnea.Recordings;

/// <summary>Knows a date such as "Feb 3, 2026" whose comma was taken for a separator.</summary>
internal static class PartedDate
{
    /// <summary>Whether one cell ends in a month's name and a day, and the next begins with a year.</summary>
    /// <remarks>A clock must stand beside them, or "Marker 3" before second 2010 would pass for a date.</remarks>
    public static bool Is(ReadOnlySpan<char> cell, ReadOnlySpan<char> next, ReadOnlySpan<char> after) =>
        next is (['1', '9', ..] or ['2', '0', ..]) and [_, _, >= '0' and <= '9', >= '0' and <= '9', ..]
        && next[4..] is [] or [' ', ..]
        && (cell.Contains(':') || next.Contains(':') || after.Contains(':'))
        && EndsInMonthAndDay(cell);

    private static bool EndsInMonthAndDay(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> beforeDay = cell.TrimEnd("0123456789");
        ReadOnlySpan<char> words = beforeDay.TrimEnd(" .");
        ReadOnlySpan<char> month = words[(words.LastIndexOf(' ') + 1)..];
        Span<char> lower = stackalloc char[Math.Min(month.Length, 4)];
        month[..lower.Length].ToLowerInvariant(lower);
        return cell.Length - beforeDay.Length is 1 or 2 && MonthNames.Number(lower) > 0;
    }
}
