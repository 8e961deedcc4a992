using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Reports.Trends;

/// <summary>A study in a few lines of text, which may hold users' text. Its words may change in any release.</summary>
public static class TrendSummary
{
    /// <summary>The headline with its index, and then how any groups differ.</summary>
    public static string[] Lines(Trend trend)
    {
        string index = trend.Finding is not { } group ? ""
            : $" {group.Ahi.Value()} (likely {group.Ahi.Range()}) events per hour of {group.Hours()}; "
                + $"{group.IndexName()}.";
        string origin = TrendCaveats.Origin(trend) is { } caveat ? $"{caveat.Lead} " : "";
        return [$"{origin}{TrendVerdict.Of(trend).Headline}.{index}", .. ComparisonWords.Of(trend)];
    }

    /// <summary>Each night that is left out, and the warnings about the rest.</summary>
    public static string[] Warnings(Trend trend) =>
    [
        .. trend.LeftOut.Select(night => $"{night.Name} is left out. {night.LeftOutBecause}"),
        .. TrendCaveats.Warnings(trend),
    ];
}
