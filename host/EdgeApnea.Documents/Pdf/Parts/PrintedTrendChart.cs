using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Chart;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents.Pdf;

/// <summary>A study's chart in two parts, so that the index has room on the first page. Either may be nothing.</summary>
internal sealed class PrintedTrendChart(Trend trend, Typesetter type)
{
    private readonly TrendChart _chart = new(trend);

    /// <summary>Under the groups, where there are several.</summary>
    public IEnumerable<Block> Index() => Of(LaneRole.Scoring);

    public IEnumerable<Block> Oxygen() => Of(LaneRole.Signal);

    private IEnumerable<Block> Of(LaneRole role) =>
        new PrintedChart(_chart.Axis, $"{_chart.Axis.Caption}.", type) { IsOfStudy = true }
            .Of([.. _chart.Lanes.Where(lane => lane.Role == role)]);
}
