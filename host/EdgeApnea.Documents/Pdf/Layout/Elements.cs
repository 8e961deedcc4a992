using EdgeApnea.Reports;

namespace EdgeApnea.Documents.Pdf;

/// <summary>What the parts of the report are built from. A run of blocks may break across pages.</summary>
internal static class Elements
{
    private const float Indent = 96;

    public static Block Rule(float width = Look.Width) => Block.Box(width, 0.5f, Look.Rule);

    /// <summary>A heading and what follows it; nothing where nothing follows.</summary>
    public static IEnumerable<Block> Section(this Typesetter type, string title, IEnumerable<Block> content)
    {
        List<Block> blocks = [.. content];
        Block heading = Block.Stack(type.Label(title, Look.Heading), Block.Space(3));
        return blocks.Count == 0 ? [] : [Block.Space(13), heading with { KeepsWithNext = true }, .. blocks];
    }

    /// <summary>It keeps the value's line breaks, and is nothing where there is no value.</summary>
    public static IEnumerable<Block> Field(
        this Typesetter type, string label, string? value, TextStyle? style = null) =>
        string.IsNullOrWhiteSpace(value) ? [] : Hanging(type.Label(label, Look.Quiet), Indent,
        [
            .. value.ReplaceLineEndings("\n").Split('\n')
                .SelectMany(line => type.Lines(line, style ?? Look.Body, Look.Width - Indent)),
        ]);

    public static IEnumerable<Block> Fields(this Typesetter type, IEnumerable<(string Label, string Value)> rows) =>
        rows.SelectMany(row => type.Field(row.Label, row.Value));

    public static IEnumerable<Block> Bullets(this Typesetter type, IEnumerable<string> items, TextStyle style) =>
        items.SelectMany(item => Hanging(type.Label("•", style), 10, type.Lines(item, style, Look.Width - 10)));

    public static Block Stated(this Typesetter type, Caveat caveat, TextStyle style, float width) => Block.Stack(
        type.Lines([($"{caveat.Lead} ", style with { Bold = true, Colour = Look.Ink }), (caveat.Rest, style)], width));

    private static IEnumerable<Block> Hanging(Block mark, float indent, List<Block> lines) =>
    [
        .. lines.Select((line, i) => i > 0 ? line.At(indent)
            : Block.Layers(mark, line.At(indent)) with { KeepsWithNext = lines.Count > 1 }),
        Block.Space(1.5f),
    ];
}
