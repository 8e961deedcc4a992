using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents.Pdf;

/// <summary>Sets a table across the page. Its cells wrap, and its headings return on each further page.</summary>
internal sealed class PrintedTable(TrendTable table, Typesetter type)
{
    private const float Gap = 9;
    private const float Padding = 1;

    /// <summary>A row with more lines than these may break across pages.</summary>
    private const int LinesKeptTogether = 6;

    private static readonly TextStyle Cell = Look.Body with { Size = 8 };
    private static readonly TextStyle Heading = Cell with { Bold = true };

    /// <summary>Most cells of a long table recur.</summary>
    private readonly Dictionary<string, Block> _labels = [];

    private float[] Widths => field ??= Shared([.. table.Headings.Select((_, column) => Wanted(column))]);

    /// <summary>Nothing for a table without rows.</summary>
    public IEnumerable<Block> Blocks()
    {
        if (table.Rows is [])
        {
            return [];
        }

        Block[] titles = [.. table.Headings.Select(Title)];
        float height = titles.Max(title => title.Height);
        Block head = Block.Stack(
            Block.Layers(titles.Select(title => title.At(0, height - title.Height))),
            Block.Box(Look.Width, 0.8f, Look.Ink).At(0, 1));
        return
        [
            head with { KeepsWithNext = true },
            .. table.Rows.SelectMany(Row).Select(line => line with { RunningHead = head }),
        ];
    }

    /// <summary>Each has what it wants, or an equal share of what the narrower leave. The rest is spread.</summary>
    private static float[] Shared(float[] wanted)
    {
        float room = Look.Width - Gap * (wanted.Length - 1);
        float[] widths = new float[wanted.Length];
        foreach ((int served, (int column, float want)) in wanted.Index().OrderBy(each => each.Item).Index())
        {
            widths[column] = Math.Min(want, room / (wanted.Length - served));
            room -= widths[column];
        }

        return Array.ConvertAll(widths, width => width + room / widths.Length);
    }

    /// <summary>Enough for each cell on one line, and for the heading on about two.</summary>
    private float Wanted(int column) => 1 + table.Rows.Select(row => Label(row[column]).Width)
        .Concat(table.Headings[column].Split(' ').Select(word => type.Label(word, Heading).Width))
        .Append(0.6f * type.Label(table.Headings[column], Heading).Width)
        .Max();

    private Block Label(string text) =>
        _labels.TryGetValue(text, out Block? label) ? label : _labels[text] = type.Label(text, Cell);

    private Block Title(string text, int column) => Block.Stack(
        type.Lines(text, Heading, Widths[column]) is { Count: <= LinesKeptTogether } lines
            ? lines.Select(line => Placed(line, column))
            : [Placed(type.Shortened([(text, Heading)], Widths[column], LinesKeptTogether), column)]);

    /// <summary>A block for each line, the last of which has the rule.</summary>
    private IEnumerable<Block> Row(string[] row)
    {
        List<Block>[] cells =
        [
            .. row.Select((text, column) =>
                Label(text).Width <= Widths[column] ? [Label(text)] : type.Lines(text, Cell, Widths[column])),
        ];
        int count = cells.Max(lines => lines.Count);
        for (int i = 0; i < count; i++)
        {
            Block line = Block.Layers(
                cells.Index().Where(cell => i < cell.Item.Count).Select(cell => Placed(cell.Item[i], cell.Index)))
                .At(0, i == 0 ? Padding : 0);
            yield return i == count - 1
                ? Block.Stack(line, Elements.Rule().At(0, Padding))
                : line with { KeepsWithNext = i + 1 < LinesKeptTogether };
        }
    }

    /// <summary>Words keep to the left of their column, and numbers to the right.</summary>
    private Block Placed(Block line, int column)
    {
        float left = Widths[..column].Sum() + Gap * column;
        return column == 0 || table.WordColumns.Contains(column) ? line.At(left) : line.EndingAt(left + Widths[column]);
    }
}
