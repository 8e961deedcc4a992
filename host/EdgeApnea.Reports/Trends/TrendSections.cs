using EdgeApnea.Analysis.Trends;
using EdgeApnea.Markup;
using EdgeApnea.Reports.Page;

namespace EdgeApnea.Reports.Trends;

/// <summary>The sections of a study's page, which the clinic's and the home's pages show too.</summary>
internal static class TrendSections
{
    /// <summary>What they need besides the reports' own style.</summary>
    public static string Style
    {
        get
        {
            using var reader = new StreamReader(typeof(TrendSections).Assembly.GetManifestResourceStream("trend.css")!);
            return reader.ReadToEnd();
        }
    }

    public static Html? Banner(Trend trend) => NightReport.Banner(TrendCaveats.Origin(trend));

    /// <param name="level">Of its headline: 1 on a page of its own.</param>
    public static Html Finding(Trend trend, int level) => FindingPanel.Render(
        TrendVerdict.Of(trend),
        trend.Finding is { } group
            ? AhiScale.Render(group.Ahi, group.Hours(), group.IndexName(), group.IsOnTreatment)
            : null,
        Caveats.Screens,
        level);

    /// <summary>Null where no night is counted.</summary>
    public static Html? Chart(Trend trend)
    {
        var chart = new TrendChart(trend);
        var svg = new SvgChart(chart.Axis) { Span = "of each night. The table of nights has the figures" };
        return Html.If(chart.Lanes.Length > 0, $"""
            <section class="night">
            <h2>Night by night</h2>
            <figure>
            {Html.Each(chart.Lanes, svg.Draw)}{svg.Times()}
            <figcaption>{chart.Axis.Caption}.</figcaption>
            </figure>
            </section>
            """);
    }

    /// <summary>Null where no night is counted.</summary>
    public static Html? Groups(Trend trend) => Html.If(trend.Groups.Count > 0, $"""
        <section class="groups">
        <h2>{(trend.Groups.Count > 1 ? "Side by side" : "Figures")}</h2>
        {Html.Each(ComparisonWords.Of(trend), words => $"<p>{words}</p>")}
        {Html.Each(TrendTables.OfGroups(trend), Table)}
        </section>
        """);

    /// <summary>The tables of <see cref="Groups"/> alone.</summary>
    public static Html Figures(Trend trend) =>
        $"""<div class="groups">{Html.Each(TrendTables.OfGroups(trend), Table)}</div>""";

    public static Html? Warnings(Trend trend) => NightReport.Warnings(TrendCaveats.Warnings(trend));

    /// <summary>Null where no night is counted.</summary>
    public static Html? Nights(Trend trend) => Html.If(trend.Groups.Count > 0, $"""
        <section class="nights">
        <h2>Each night</h2>
        {Table(TrendTables.OfNights(trend))}
        </section>
        """);

    /// <summary>Null where nothing is.</summary>
    public static Html? LeftOut(Trend trend) => Html.If(trend.LeftOut.Any() || trend.UnusedFiles.Count > 0, $"""
        <section class="left-out">
        <h2>Left out</h2>
        {Table(TrendTables.OfLeftOut(trend))}
        </section>
        """);

    /// <summary>Those of each night's own report, folded away. Null where there is none.</summary>
    public static Html? NightWarnings(Trend trend) => Html.If(trend.Nights.Any(night => night.Warnings.Count > 0), $"""
        <section>
        <details><summary>Warnings about single nights</summary>
        <dl>{Html.Each(trend.Nights.Where(night => night.Warnings.Count > 0), night => $"""
            <dt><bdi>{night.Title()}</bdi></dt>{Html.Each(night.Warnings, warning => $"<dd>{warning}</dd>")}

            """)}</dl>
        </details>
        </section>
        """);

    private static Html Table(TrendTable table)
    {
        string Kind(int column) => table.WordColumns.Contains(column) ? "text" : "number";

        return $"""
            <table class="trend">
            <thead><tr>{Html.Each(table.Headings.Index(), each =>
                $"""<th scope="col" class="{Kind(each.Index)}"><bdi>{each.Item}</bdi></th>""")}</tr></thead>
            <tbody>{Html.Each(table.Rows, row => $"""
                <tr><th scope="row"><bdi>{row[0]}</bdi></th>{Html.Each(row.Index().Skip(1), each =>
                    $"""<td class="{Kind(each.Index)}">{each.Item}</td>""")}</tr>

                """)}</tbody>
            </table>
            """;
    }
}
