using EdgeApnea.Analysis;
using EdgeApnea.Reports.Markup;

namespace EdgeApnea.Reports.Chart;

/// <summary>The values at the bottom and the top of a lane, and the distance between its labels.</summary>
internal readonly record struct Scale(int Low, int High, int Step)
{
    public IEnumerable<int> Levels => Enumerable.Sequence(Low, High, Step);
}

/// <summary>A series drawn as a line that breaks wherever a value is missing.</summary>
internal sealed record Trace(IReadOnlyList<double?> Values, int StepSeconds, Scale Scale, int Height)
{
    /// <summary>More than a page has pixels across.</summary>
    private const int Columns = 1500;

    /// <summary>Keeps a line at either end of the scale inside the lane.</summary>
    private const int Margin = 3;

    public IEnumerable<(string Text, double Y)> Labels => Scale.Levels.Select(level => ($"{level}", Y(level)));

    /// <summary>Pixels down from the top of the lane.</summary>
    public double Y(double value) => Margin + (Height - 2 * Margin) * (Scale.High - value) / (Scale.High - Scale.Low);

    public Html Draw(string style, TimeAxis axis)
    {
        Html levels = Html.Each(Scale.Levels, level => $"M0 {Y(level):0.#}H{Values.Count * StepSeconds}");

        // A last segment of no length makes a lone value show as a dot.
        int perColumn = axis.Seconds / StepSeconds / Columns + 1;
        Html line = Html.Each(Stretches(perColumn), stretch => $"M{Html.Each(stretch, Point)}h0");
        return $"""
            {Lane.Gaps(Values, StepSeconds, Height)}<path class="grid" d="{levels}"/>
            <path class="trace {style}" d="{line}"/>
            """;
    }

    private Html Point(int index) => $"{index * StepSeconds + StepSeconds / 2} {Y(Values[index]!.Value):0.#} ";

    /// <summary>
    /// For each unbroken stretch, the indices to draw: the lowest and highest of each column, so that no dip loses
    /// any of its depth.
    /// </summary>
    private IEnumerable<IEnumerable<int>> Stretches(int perColumn) =>
        Values.Select(value => value is not null).Runs().Where(run => run.Value).Select(run =>
            Enumerable.Range(run.Start, run.End - run.Start).Chunk(perColumn).SelectMany(column =>
                new[] { column.MinBy(i => Values[i]), column.MaxBy(i => Values[i]) }.Distinct().Order()));
}
