using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Results;

/// <summary>A value in a table: how a reader sees it, and what goes into the JSON, unrounded.</summary>
internal sealed record Cell(string Text, object Value)
{
    public static implicit operator Cell(string text) => new(text, text);

    public static implicit operator Cell(int count) => new($"{count:N0}", count);

    public static implicit operator Cell(double value) => new($"{value:0.000}", value);

    public static implicit operator Cell(Estimate estimate) => new(estimate.Format(), estimate);

    public static Cell Percent(double share) => new($"{100 * share:0.0} %", share);

    public static Cell Percent(Estimate share) => new(share.FormatPercent(), share);

    public static Cell Tenths(double value) => new($"{value:0.0}", value);

    public static Cell Tenths(Estimate estimate) => new(estimate.Format("0.0"), estimate);
}

internal sealed class Table(string title, params string[] columns)
{
    private readonly List<Cell[]> _rows = [];

    public string Title => title;

    /// <summary>Each row's values by the name of their column.</summary>
    public IEnumerable<Dictionary<string, object>> Rows =>
        _rows.Select(row => columns.Zip(row).ToDictionary(pair => pair.First, pair => pair.Second.Value));

    /// <summary>A row for each true class, and a column for each predicted one.</summary>
    public static Table Of(string title, ConfusionMatrix matrix, params string[] classes)
    {
        var table = new Table(title, ["Scored as", .. classes.Select(name => $"Found {name}"), "Recall"]);
        foreach ((int truth, string name) in classes.Index())
        {
            IEnumerable<Cell> counts = classes.Select((_, predicted) => (Cell)matrix[truth, predicted]);
            table.Add([name, .. counts, Cell.Percent(matrix.Recall(truth))]);
        }

        return table;
    }

    public void Add(params Cell[] row)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(row.Length, columns.Length);
        _rows.Add(row);
    }

    public string ToMarkdown() =>
        $"## {title}\n\n{Line(columns)}|{string.Concat(columns.Select(_ => "---|"))}\n"
        + string.Concat(_rows.Select(row => Line(row.Select(cell => cell.Text))));

    private static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
}
