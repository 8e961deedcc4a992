using System.Globalization;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Reports.Trends;

/// <summary>How the parts of a study are spelt wherever a person reads them.</summary>
internal static class TrendTerms
{
    /// <summary>"1 night", or "30 nights".</summary>
    public static string Nights(int count) => count == 1 ? "1 night" : $"{count} nights";

    /// <summary>"Tue 3 Feb 2026" by its evening, or else its name.</summary>
    public static string Title(this TrendNight night) =>
        night.Evening?.ToString("ddd d MMM yyyy", CultureInfo.InvariantCulture) ?? night.Name;

    /// <summary>"3 February 2026 to 4 March 2026"; null where no night has a date.</summary>
    public static string? Period(this IEnumerable<TrendNight> nights) =>
        nights.Select(night => night.Evening).OfType<DateOnly>().Distinct().Order().ToArray() switch
        {
            [] => null,
            [var only] => only.InWords(),
            [var first, .., var last] => $"{first.InWords()} to {last.InWords()}",
        };

    /// <summary>"30 nights, 3 February 2026 to 4 March 2026", of those that are counted.</summary>
    public static string Extent(this Trend trend) =>
        $"{Nights(trend.Counted.Count())}{trend.Counted.Period()?.Insert(0, ", ")}";

    /// <summary>Its label, which is a user's text.</summary>
    public static string Name(this NightGroup group, Trend trend) => group.Label?.Text
        ?? (!trend.Groups.Contains(group) ? "All untreated" : trend.Groups.Count == 1 ? "All nights" : "No label");

    /// <summary>To go within a sentence: "the nights labelled “CPAP”".</summary>
    public static string InWords(this NightGroup group) =>
        group.Label is { } label ? $"the nights labelled “{label.Text}”" : "the nights without a label";

    /// <summary>"CPAP (treatment)"; empty without a label.</summary>
    public static string InWords(this NightLabel? label) =>
        label is { IsTreatment: true } ? $"{label.Text} (treatment)" : label?.Text ?? "";

    public static string Value(this EventCount count) => $"{Math.Round(count.PerHour, 1):0.0}";

    /// <summary>What the index's hours are hours of.</summary>
    public static string Hours(this NightGroup group) => group.Nights.Hours();

    /// <inheritdoc cref="Hours(NightGroup)"/>
    public static string Hours(this IEnumerable<TrendNight> nights) =>
        string.Join(" or ", nights.Select(night => night.Basis.InWords()).Distinct().Order());

    /// <summary>"REI, 3 % rule".</summary>
    public static string IndexName(this NightGroup group) => group.Nights.IndexName();

    /// <inheritdoc cref="IndexName(NightGroup)"/>
    public static string IndexName(this IReadOnlyList<TrendNight> nights)
    {
        int withSpo2 = nights.Count(night => night.Signals.HasFlag(ApneaSignals.Spo2));
        string rule = withSpo2 == nights.Count ? "3 % rule"
            : withSpo2 == 0 ? "without SpO2, so by no rule"
            : "3 % rule where there was SpO2";
        return $"{(nights.All(night => night.Basis == IndexBasis.Sleep) ? "AHI" : "REI")}, {rule}";
    }
}
