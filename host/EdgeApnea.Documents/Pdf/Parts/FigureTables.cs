using EdgeApnea.Analysis;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Page;

namespace EdgeApnea.Documents.Pdf;

/// <summary>The tables of report.html and the counts of events, in two columns of like height.</summary>
internal static class FigureTables
{
    public static Block Of(NightFindings night, Typesetter type)
    {
        List<Figures.Table> figures = [.. Figures.Tables(night)];
        if (Events(night) is [_, ..] events)
        {
            figures.Insert(night.Apnea is null ? 0 : 1, new Figures.Table("Event counts", events));
        }

        Block[] tables = [.. figures.Select(table => Table(table, type))];

        // The last table, on the recording, may go under either column.
        return Enumerable.Range(1, tables.Length)
            .Select(split => Columns(tables[..split], tables[split..]))
            .Concat(Enumerable.Range(1, tables.Length - 1)
                .Select(split => Columns([.. tables[..split], tables[^1]], tables[split..^1])))
            .MinBy(columns => columns.Height)!;
    }

    private static Block Columns(Block[] left, Block[] right) =>
        Block.Layers(Block.Stack(left), Block.Stack(right).At(Look.Column + Look.Gutter));

    private static Figures.Row[] Events(NightFindings night)
    {
        List<Figures.Row> rows = [];
        if (night.Apnea is { Ahi: { } ahi } apnea)
        {
            string note = $"estimated, in {apnea.Basis.InWords()}";
            rows.Add(new("Apneas and hypopneas", $"{ahi.Ahi * ahi.Hours:0}", note));
        }

        if (night.Oximetry is { ValidSeconds: > 0, Desaturations: var falls })
        {
            rows.Add(new("Desaturations 3 %", $"{falls.Count}", "awake or asleep"));
            rows.Add(new("Desaturations 4 %", $"{falls.Count(fall => fall.DepthPercent >= 4)}", "awake or asleep"));
        }

        return [.. rows];
    }

    private static Block Table(Figures.Table table, Typesetter type) => Block.Stack(
    [
        type.Label(table.Title, Look.Strong),
        Block.Box(Look.Column, 0.8f, Look.Ink).At(0, 1),
        .. table.Rows.Select(row => Row(row, type)),
        Block.Space(8),
    ]);

    private static Block Row(Figures.Row row, Typesetter type)
    {
        Block value = type.Label(row.Value!, Look.Strong);
        Block name = type.Shortened(
            [($"{row.Name}  ", Look.Body), (row.Note ?? "", Look.Small)], Look.Column - value.Width - 8, mostLines: 3);
        return Block.Stack(
            Block.Layers(name, value.EndingAt(Look.Column)).At(0, 0.6f), Elements.Rule(Look.Column).At(0, 0.6f));
    }
}
