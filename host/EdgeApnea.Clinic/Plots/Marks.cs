using System.Text.Json;
using System.Text.Json.Nodes;

namespace EdgeApnea.Clinic;

/// <summary>A rectangle: seconds across, and the lane's own unit up.</summary>
internal sealed record Box(double Start, double End, double Low, double High);

internal sealed record Point(double Second, double? Value, string Text = "");

/// <summary>The kinds of trace that lanes are drawn with, as plotly.js takes them.</summary>
internal static class Marks
{
    /// <summary>Twice as many as a wide screen has pixels across.</summary>
    private const int MostPoints = 4000;

    /// <summary>Evenly spaced values. The line breaks at NaN, and no peak is lost however many there are.</summary>
    /// <param name="unit">Shown with the value under the pointer; null for nothing to be shown.</param>
    public static JsonObject Wave(double[] values, double start, double step, string colour, string? unit = null)
    {
        int perColumn = values.Length <= 2 * MostPoints ? 1 : 2 * values.Length / MostPoints;
        IEnumerable<double> drawn = perColumn == 1 ? values : values.Chunk(perColumn).SelectMany(Extremes);
        return Json(new
        {
            mode = "lines",
            x0 = start,
            dx = perColumn == 1 ? step : step * perColumn / 2,
            y = drawn.Select(value => double.IsFinite(value) ? (float?)value : null),
            line = new { color = colour, width = 1, simplify = false },
            hoverinfo = unit is null ? "skip" : null,
            hovertemplate = unit is null ? null : $"%{{y:.0f}} {unit}<extra></extra>",
        });
    }

    /// <summary>It breaks at a point without a value.</summary>
    public static JsonObject Line(IReadOnlyList<Point> points, string colour, double width = 1, bool dotted = false) =>
        Json(new
        {
            mode = "lines",
            x = points.Select(point => point.Second),
            y = points.Select(point => point.Value),
            line = new { color = colour, width, dash = dotted ? "dot" : "solid" },
            hoverinfo = "skip",
        });

    /// <summary>One trace for all, since a shape for each would be slow to draw.</summary>
    /// <param name="pattern">Such as "/", to hatch them in place of filling them.</param>
    public static JsonObject Boxes(IEnumerable<Box> boxes, string colour, string pattern = "")
    {
        Box[] all = [.. boxes];
        return Json(new
        {
            mode = "lines",
            x = all.SelectMany(box => new double?[] { box.Start, box.End, box.End, box.Start, box.Start, null }),
            y = all.SelectMany(box => new double?[] { box.Low, box.Low, box.High, box.High, box.Low, null }),
            fill = "toself",
            fillcolor = colour,
            fillpattern = new { shape = pattern, fgcolor = colour, bgcolor = "#fff", size = 6, solidity = 0.25 },
            line = new { width = 0 },
            hoverinfo = "skip",
        });
    }

    /// <param name="symbol">As plotly.js names it.</param>
    public static JsonObject Symbols(IEnumerable<Point> points, string symbol, string colour, int size = 8)
    {
        Point[] all = [.. points];
        return Json(new
        {
            mode = all.All(point => point.Text.Length == 0) ? "markers" : "markers+text",
            x = all.Select(point => point.Second),
            y = all.Select(point => point.Value),
            text = all.Select(point => point.Text),
            textposition = "middle right",
            textfont = new { color = colour, size = 12 },
            marker = new { symbol, color = colour, size },
            hoverinfo = "skip",
        });
    }

    public static JsonObject Json(object value) => JsonSerializer.SerializeToNode(value)!.AsObject();

    /// <summary>The lowest and the highest, in the order in which they came.</summary>
    private static double[] Extremes(double[] column)
    {
        double[] known = Array.FindAll(column, double.IsFinite);
        if (known.Length == 0)
        {
            return [double.NaN, double.NaN];
        }

        (double low, double high) = (known.Min(), known.Max());
        return Array.IndexOf(known, low) < Array.IndexOf(known, high) ? [low, high] : [high, low];
    }
}
