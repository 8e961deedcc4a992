namespace EdgeApnea.Benchmarks;

/// <summary>A table that reads well in a terminal and pastes as Markdown. Figures are set to the right.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, string[] heads, IEnumerable<string[]> rows)
    {
        string[][] lines = [heads, .. rows];
        int[] widths = [.. heads.Select((_, column) => lines.Max(cells => cells[column].Length))];
        string[] rule = [.. widths.Select((width, column) => (column == 0 ? "" : ":").PadLeft(width, '-'))];
        foreach (string[] cells in (string[][])[heads, rule, .. lines[1..]])
        {
            IEnumerable<string> padded = cells.Select(
                (cell, column) => column == 0 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
            output.WriteLine($"| {string.Join(" | ", padded)} |");
        }

        output.WriteLine();
    }
}
