using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>
/// Something that is measured now and drawn later, from its top left corner. No page breaks inside it. Lengths are in
/// points.
/// </summary>
internal sealed record Block(float Width, float Height, Action<SKCanvas> Draw)
{
    /// <summary>Whether it must share a page with the next block, as a heading must.</summary>
    public bool KeepsWithNext { get; init; }

    /// <summary>What goes above it where it begins a page, as a table's headings do.</summary>
    public Block? RunningHead { get; init; }

    /// <summary>Whether it only parts two others, and so is dropped at the top of a page.</summary>
    public bool IsSpace { get; private init; }

    public static Block Space(float height) => new(0, height, _ => { }) { IsSpace = true };

    public static Block Box(float width, float height, SKColor colour, float radius = 0) => new(width, height, canvas =>
    {
        using var paint = new SKPaint { Color = colour };
        canvas.DrawRoundRect(0, 0, width, height, radius, radius, paint);
    });

    /// <summary>Each below the one before.</summary>
    public static Block Stack(params IEnumerable<Block> blocks)
    {
        List<Block> placed = [];
        foreach (Block block in blocks)
        {
            placed.Add(block.At(0, placed.LastOrDefault()?.Height ?? 0));
        }

        return Layers(placed);
    }

    /// <summary>Each over the one before, from the same corner.</summary>
    public static Block Layers(params IEnumerable<Block> blocks)
    {
        List<Block> layers = [.. blocks];
        return new Block(
            layers.Max(layer => (float?)layer.Width) ?? 0,
            layers.Max(layer => (float?)layer.Height) ?? 0,
            canvas => layers.ForEach(layer => layer.Draw(canvas)));
    }

    /// <summary>Moved across and down. The room that it leaves behind counts as its own.</summary>
    public Block At(float left, float top = 0) => new(left + Width, top + Height, canvas =>
    {
        canvas.Save();
        canvas.Translate(left, top);
        Draw(canvas);
        canvas.Restore();
    });

    public Block EndingAt(float right, float top = 0) => At(right - Width, top);

    public Block CentredAt(float middle, float top = 0) => At(middle - Width / 2, top);
}
