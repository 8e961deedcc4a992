using EdgeApnea.Lab.Results;
using EdgeApnea.Reports.Markup;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace EdgeApnea.Lab.Studies;

/// <summary>A study's comparisons as one page, each with its table and its plot.</summary>
internal static class StudyPage
{
    private const string Style = """
        th, td { padding: .15em 0 .15em 1em; border-bottom: 1px solid var(--rule); text-align: right; }
        th:first-child { padding-left: 0; text-align: left; }
        tbody * { font-weight: 400; white-space: nowrap; }
        table, .banner, h1 + p { margin: .6em 0; }
        """;

    public static string Render(IStudy study, List<(Comparison Of, Run[] Runs)> measured, bool quick, bool shuffled)
    {
        Html body = $"""
            <h1>Study: {study.Name}</h1><p>{study.Citation}</p>
            {Html.If(quick, $"""<p class="banner"><b>A quick run</b> on a small sample. Quote none of it.</p>""")}
            {Html.If(shuffled, $"""<p class="banner"><b>The labels were shuffled.</b> This is chance.</p>""")}
            <p>Each figure is an accuracy, with Cohen's κ in brackets. A method must beat both a κ of 0 and the
            commonest class, which looks at no signal. Only the split <b>by person</b> tells how it does on somebody
            of whom nothing is known. The paper's figures come from its own signals and people.</p>
            {Html.Each(measured, each => Section(each.Of, each.Runs))}
            """;
        return StandalonePage.Render($"Study: {study.Name}", Style, body);
    }

    private static Html Section(Comparison comparison, Run[] runs) => $"""
        <section><h2>{comparison.Data.Name}: {comparison.Title}</h2>
        <p>{comparison.Data.Describe()} {comparison.Remark}</p>
        {(runs.Length == 0 ? (Html)$"<p><b>Not measured:</b> there are too few classes or people.</p>" : Table(runs))}
        {(runs.Length == 0 ? null : Html.Trusted(Plot(runs)))}</section>
        """;

    private static Html Table(Run[] runs)
    {
        string[] published = [.. runs.Where(run => run.Paper is not null).Select(run => run.Split)];
        Html Heading(string split) =>
            $"{Html.If(published.Contains(split), $"<th>Paper</th>")}<th>Ours, {split.Replace('-', ' ')}</th>";
        Html Cells(Run run) => $"""
            {Html.If(published.Contains(run.Split), $"<td>{(run.Paper is null ? "–" : $"{run.Paper:0.0 %}")}</td>")}
            <td>{run.Accuracy:0.0 %} <small>({Math.Round(run.Kappa, 2) + 0.0:0.00})</small></td>
            """;

        return $"""
            <table><thead><tr><th>Method</th>{Html.Each(runs.Select(run => run.Split).Distinct(), Heading)}</tr></thead>
            <tbody>{Html.Each(runs.GroupBy(run => run.Name), method => $"""
                <tr><th scope="row">{method.Key}</th>{Html.Each(method, Cells)}</tr>
                """)}</tbody></table>
            """;
    }

    /// <summary>It holds our own names alone, and none of a cohort's.</summary>
    private static string Plot(Run[] runs)
    {
        string[] methods = [.. runs.Select(run => run.Name).Distinct().Reverse()];
        var plot = new PlotModel { PlotAreaBorderColor = OxyColors.LightGray, DefaultFont = "sans-serif" };
        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopRight,
            LegendOrientation = LegendOrientation.Horizontal,
        });
        plot.Axes.Add(new CategoryAxis
        {
            Position = AxisPosition.Left,
            ItemsSource = methods,
            IsTickCentered = true,
            Minimum = -0.6,
            Maximum = methods.Length - 0.4,
            MajorGridlineStyle = LineStyle.Dot,
        });
        plot.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = "Cohen's κ",
            Minimum = Math.Min(0, runs.Min(run => run.Kappa)) - 0.05,
            Maximum = 1.02,
            MajorStep = 0.2,
            ExtraGridlines = [0],
        });
        foreach ((int i, IGrouping<string, Run> split) in runs.GroupBy(run => run.Split).Index())
        {
            plot.Series.Add(new ScatterSeries
            {
                Title = split.Key.Replace('-', ' '),
                MarkerFill = Plots.Styles[i].Colour,
                MarkerType = Plots.Styles[i].Marker,
                MarkerSize = 4.5,
                ItemsSource = split
                    .Select(run => new ScatterPoint(run.Kappa, Array.IndexOf(methods, run.Name)))
                    .ToArray(),
            });
        }

        return Plots.Svg(plot, width: 880, height: 110 + 20 * methods.Length, isDocument: false);
    }
}
