namespace EdgeApnea.Cli;

internal static class TextTable
{
    /// <summary>A line for each row, in columns two spaces apart.</summary>
    /// <param name="rightAligned">The columns of numbers.</param>
    public static IEnumerable<string> Align(string[][] rows, int[] rightAligned)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Pad(string cell, int column) =>
            rightAligned.Contains(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);

        return rows.Select(row => string.Join("  ", row.Select(Pad)).TrimEnd());
    }
}
