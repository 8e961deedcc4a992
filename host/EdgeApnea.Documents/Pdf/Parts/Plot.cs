using EdgeApnea.Analysis;
using EdgeApnea.Reports.Chart;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>The marks of one lane of the chart, given in seconds across and points down.</summary>
internal sealed class Plot(TimeAxis axis, float height)
{
    /// <summary>The rest of the page's width is for the labels on the left.</summary>
    public const float Width = Look.Width - 32;

    private readonly List<Action<SKCanvas>> _marks = [];

    public Block Block => new(Width, height, canvas =>
    {
        canvas.Save();
        canvas.ClipRect(new SKRect(0, 0, Width, height));
        Stroke(canvas, axis.Ticks.Select(tick => new SKPoint[] { At(tick, 0), At(tick, height) }), Look.Rule, 0.5f);
        _marks.ForEach(mark => mark(canvas));
        canvas.Restore();
    });

    public static float X(TimeAxis axis, int second) => Width * (second - axis.Start) / axis.Seconds;

    public Plot Bars(SKColor colour, IEnumerable<Bar> bars) => With(canvas =>
    {
        using SKPath path = Outline(bars);
        using var paint = new SKPaint { Color = colour };
        canvas.DrawPath(path, paint);
    });

    public Plot Lines(SKColor colour, float thickness, IEnumerable<IEnumerable<(int Second, double Y)>> lines) =>
        With(canvas => Stroke(canvas, lines.Select(Placed), colour, thickness));

    public Plot Level(SKColor colour, double y, bool dashed = false) => With(canvas =>
    {
        using SKPathEffect? dashes = dashed ? SKPathEffect.CreateDash([3, 2], 0) : null;
        using var paint = new SKPaint { Color = colour, IsStroke = true, StrokeWidth = 0.5f, PathEffect = dashes };
        canvas.DrawLine(0, (float)y, Width, (float)y, paint);
    });

    /// <summary>Hatches the whole height wherever a series has no value.</summary>
    public Plot Gaps(int count, Func<int, bool> isMissing, int stepSeconds) => Hatched(
        Stretch.Where(count, isMissing)
            .Select(gap => new Bar(gap.Start * stepSeconds, gap.End * stepSeconds, 0, height)));

    /// <summary>On a grey print a plain shade would look like a light bar.</summary>
    public Plot Hatched(IEnumerable<Bar> bars) => !bars.Any() ? this : Bars(Look.Rule, bars).With(canvas =>
    {
        const int Pitch = 4;
        using SKPath path = Outline(bars);
        canvas.Save();
        canvas.ClipPath(path);
        IEnumerable<SKPoint[]> slants = Enumerable.Range(0, (int)(Width + height) / Pitch + 1)
            .Select(i => new SKPoint[] { new(i * Pitch, 0), new(i * Pitch - height, height) });
        Stroke(canvas, slants, Look.Faint, 0.4f);
        canvas.Restore();
    });

    private static void Stroke(SKCanvas canvas, IEnumerable<SKPoint[]> lines, SKColor colour, float thickness)
    {
        using var builder = new SKPathBuilder();
        foreach (SKPoint[] line in lines)
        {
            // A lone value shows as a dot.
            builder.AddPoly(line is [var only] ? [only, only + new SKSize(0.1f, 0)] : line, close: false);
        }

        using SKPath path = builder.Detach();
        using var paint = new SKPaint
        {
            Color = colour,
            IsStroke = true,
            StrokeWidth = thickness,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
        };
        canvas.DrawPath(path, paint);
    }

    private Plot With(Action<SKCanvas> mark)
    {
        _marks.Add(mark);
        return this;
    }

    private SKPoint At(int second, double y) => new(X(axis, second), (float)y);

    private SKPoint[] Placed(IEnumerable<(int Second, double Y)> line) =>
        [.. line.Select(point => At(point.Second, point.Y))];

    private SKPath Outline(IEnumerable<Bar> bars)
    {
        using var builder = new SKPathBuilder();
        foreach (Bar bar in bars)
        {
            builder.AddRect(new SKRect(X(axis, bar.Start), (float)bar.Top, X(axis, bar.End), (float)bar.Bottom));
        }

        return builder.Detach();
    }
}
