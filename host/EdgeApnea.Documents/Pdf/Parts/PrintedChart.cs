using EdgeApnea.Analysis;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Chart;

namespace EdgeApnea.Documents.Pdf;

/// <summary>Sets lanes on paper, with their titles, labels and times.</summary>
internal sealed class PrintedChart(TimeAxis axis, string caption, Typesetter type)
{
    // The room for the labels on the left.
    private const float NarrowMargin = 32;
    private const float WideMargin = 48;

    /// <summary>A label's middle stays this far inside its lane, clear of the next lane's title.</summary>
    private const float LabelMargin = 2;

    private const int MostTitleLines = 8;

    /// <summary>A study's has its dates only below, and may take several lines to name its groups.</summary>
    public bool IsOfStudy { get; init; }

    /// <summary>Those of a night's lanes that are chosen, over its times.</summary>
    public static IEnumerable<Block> Of(NightFindings night, Func<ChartView, Lane[]> lanes, Typesetter type)
    {
        var view = ChartView.OfReport(night);
        var axis = new TimeAxis(view);
        return new PrintedChart(axis, $"{axis.Caption}. Hatching marks {Caveats.Blanks(night)}.", type).Of(lanes(view));
    }

    /// <summary>One block, or none without lanes.</summary>
    public IEnumerable<Block> Of(Lane[] lanes)
    {
        float left = NightLanes.HaveLongLabels(lanes) ? WideMargin : NarrowMargin;
        Block times = Block.Layers(axis.Ticks.Select(tick => Time(tick, left)));
        Block[] above = IsOfStudy ? [] : [times];
        Block below = type.Label(caption, Look.Small).At(left, 2);
        return lanes is [] ? [] : [Block.Stack([.. above, .. lanes.Select(lane => Titled(lane, left)), times, below])];
    }

    private Block Time(Tick tick, float left)
    {
        Block label = type.Label(tick.Text, Look.Small with { Colour = Look.Ink });
        float middle = left + (Look.Width - left) * (float)axis.Across(tick.Value);
        return label.EndingAt(Math.Min(middle + label.Width / 2, Look.Width), 2);
    }

    private Block Titled(Lane lane, float left)
    {
        var printed = new PrintedLane(lane, axis, Look.Width - left);
        (string, TextStyle)[] words = [($"{lane.Title}  ", Look.Strong with { Size = 8 }), (lane.Note, Look.Small)];
        Block title = IsOfStudy
            ? type.Shortened(words, Look.Width - left, MostTitleLines)
            : type.Lines(words, Look.Width - left)[0];
        return Block.Stack(
            title.At(left, 5), Block.Layers([.. lane.Scale.Ticks.Select(Label), printed.Block.At(left)]).At(0, 1));

        Block Label(Tick tick)
        {
            float middle = Math.Clamp(printed.Y(tick.Value), LabelMargin, printed.Height - LabelMargin);
            return type.Label(tick.Text, Look.Small with { Size = 7 }).EndingAt(left - 5, middle - 5) with
            {
                Height = 0,
            };
        }
    }
}
