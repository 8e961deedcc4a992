using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Chart;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents.Pdf;

/// <summary>A study's chart, made to fit the first page where it can be.</summary>
internal sealed class PrintedTrendChart(Trend trend, Typesetter type)
{
    private const string Title = "Night by night";

    /// <summary>Labels nearer to the bottom than this many pixels would run into the 0.</summary>
    private const int LabelPitch = 10;

    /// <summary>To which a lane is lowered for want of room, in pixels.</summary>
    private static readonly int[] Heights = [150, 120, 100, 70];

    private readonly TrendChart _chart = new(trend);

    /// <summary>Where the whole has no room, the oxygen lanes follow apart. Nothing without a counted night.</summary>
    /// <param name="room">What is left of the first page.</param>
    public IEnumerable<Block> Sections(float room)
    {
        Block[]? Fitted(Lane[] lanes, int[] heights) => heights
            .Select(height => Section(Title, [.. lanes.Select(lane => AtMost(height, lane))]))
            .FirstOrDefault(blocks => blocks.Sum(block => block.Height) <= room);

        Lane[] scoring = [.. _chart.Lanes.Where(lane => lane.Role == LaneRole.Scoring)];
        return Fitted(_chart.Lanes, Heights[..^1]) ?? (Fitted(scoring, Heights) is { } first
            ? [.. first, .. Section("Oxygen, night by night", [.. _chart.Lanes.Except(scoring)])]
            : Section(Title, _chart.Lanes));
    }

    /// <summary>A lane of rows stays as it is.</summary>
    private static Lane AtMost(int height, Lane lane)
    {
        bool IsClear(Tick tick, int place) => place == 0 || lane.Down(tick.Value, height) < height - LabelPitch;

        return lane.Scale.IsRuled && lane.Height > height
            ? lane with { Height = height, Scale = lane.Scale with { Ticks = [.. lane.Scale.Ticks.Where(IsClear)] } }
            : lane;
    }

    private Block[] Section(string title, Lane[] lanes)
    {
        var printed = new PrintedChart(_chart.Axis, $"{_chart.Axis.Caption}.", type) { IsOfStudy = true };
        return [.. type.Section(title, printed.Of(lanes))];
    }
}
