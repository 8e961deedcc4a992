using EdgeApnea.Analysis;
using EdgeApnea.Markup;
using EdgeApnea.Reports.Chart;

namespace EdgeApnea.Reports.Page;

/// <summary>
/// Draws lanes as SVG. Marks are in seconds across and pixels down, and stretch to any width, while text keeps its
/// size. So one drawing serves a phone, a screen and paper.
/// </summary>
internal sealed class SvgChart(TimeAxis axis)
{
    /// <summary>A label's middle stays this far inside its lane, clear of the next lane's title.</summary>
    private const int LabelMargin = 3;

    /// <summary>What follows a lane's title for a screen reader.</summary>
    public string Span { get; init; } = "through the night";

    /// <summary>The report's section; null for a night without signals.</summary>
    public static Html? Render(NightFindings night)
    {
        var view = ChartView.OfReport(night);
        var axis = new TimeAxis(view);
        var chart = new SvgChart(axis);
        Lane[] lanes = NightLanes.Of(view);
        return Html.If(night.Quality.Count > 0, $"""
            <section class="night">
            <h2>The night</h2>
            <figure class="{(NightLanes.HaveLongLabels(lanes) ? "worded" : "")}">
            {chart.Times()}{Html.Each(lanes, chart.Draw)}{chart.Times()}
            <figcaption>{axis.Caption}.
            <i></i> Grey marks {Caveats.Blanks(night)}.
            </figcaption>
            </figure>
            </section>
            """);
    }

    public Html Times() => $"""
        <svg class="axis" width="100%" height="18" aria-hidden="true">{Html.Each(axis.Ticks, tick =>
            $"""<text x="{100 * axis.Across(tick.Value):0.##}%" y="14">{tick.Text}</text>""")}</svg>
        """;

    public Html Draw(Lane lane) => $"""
        <h3>{lane.Title} <small>{lane.Note}</small></h3>
        <svg class="lane" width="100%" height="{lane.Height}" role="img" aria-label="{lane.Title} {Span}">
        {Html.Each(lane.Scale.Ticks, tick => Label(lane, tick))}
        <svg viewBox="{axis.Window.StartSecond} 0 {axis.Window.Seconds} {lane.Height}" preserveAspectRatio="none">
        <path class="grid" d="{Grid(lane)}"/>{Html.Each(lane.Marks, mark => Draw(lane, mark))}</svg>
        </svg>

        """;

    private static double Y(Lane lane, double value) => lane.Down(value, lane.Height);

    private static Html Label(Lane lane, Tick tick)
    {
        double middle = Math.Clamp(Y(lane, tick.Value), LabelMargin, lane.Height - LabelMargin);
        return $"""<text x="-7" y="{middle + 4:0.#}">{tick.Text}</text>""";
    }

    private static Html Draw(Lane lane, Mark mark) => mark switch
    {
        Gaps gaps => $"""<path class="gap" d="{Outline(lane, gaps.Boxes)}"/>""",
        Bars bars => $"""<path class="{bars.Name}" fill="{bars.Colour.Hex}" d="{Outline(lane, bars.Boxes)}"/>""",
        Lines lines => $"""
            <path class="line {lines.Name}{(lines.IsDashed ? " dashed" : "")}" stroke="{lines.Colour.Hex}"
            stroke-width="{lines.Width}" d="{Html.Each(lines.Runs, run => Path(lane, run))}"/>
            """,
        _ => throw new ArgumentOutOfRangeException(nameof(mark)),
    };

    private static Html Outline(Lane lane, IEnumerable<Box> boxes) => Html.Each(boxes, box =>
    {
        (double start, double end) = box.Time;
        return $"M{start:0.#} {Y(lane, box.High):0.#}H{end:0.#}V{Y(lane, box.Low):0.#}H{start:0.#}z";
    });

    /// <summary>A last segment of no length makes a lone value show as a dot.</summary>
    private static Html Path(Lane lane, Point[] run) =>
        $"M{Html.Each(run, point => $"{(int)point.Second} {Y(lane, point.Value):0.#} ")}h0";

    private Html Grid(Lane lane)
    {
        Tick[] levels = lane.Scale.IsRuled ? lane.Scale.Ticks : [];
        return $"""
            {Html.Each(axis.Ticks, tick => $"M{tick.Value} 0V{lane.Height}")}
            {Html.Each(levels, level => $"M0 {Y(lane, level.Value):0.#}H{axis.Window.EndSecond}")}
            """;
    }
}
