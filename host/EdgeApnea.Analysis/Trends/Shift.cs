using EdgeApnea.Analysis.Screening;

namespace EdgeApnea.Analysis.Trends;

/// <summary>A lasting change among nights that are counted together, as when a treatment was not labelled.</summary>
/// <param name="From">The first night after it.</param>
public sealed record Shift(TrendNight From, EventCount Before, EventCount After)
{
    private const int FewestNights = 3;

    /// <summary>The clearest that is more than nights differ anyway, and changes the class; null for none.</summary>
    internal static Shift? In(IReadOnlyList<TrendNight> nights)
    {
        TrendNight[] dated = [.. nights.Where(night => night.Start is not null)];
        EventCount[] counts = [.. dated.Select(night => night.Count!)];
        int places = Math.Max(dated.Length - 2 * FewestNights + 1, 0);
        IEnumerable<Shift> shifts =
            from at in Enumerable.Range(FewestNights, places)
            let chance = NightToNight.Of(counts[..at]).ChanceOfDifferenceFrom(NightToNight.Of(counts[at..]))
            where places * chance < GroupComparison.FalseAlarmRate
            orderby chance
            select new Shift(dated[at], EventCount.Sum(counts[..at])!, EventCount.Sum(counts[at..])!);
        return shifts.FirstOrDefault(each => Severities.Of(each.Before.PerHour) != Severities.Of(each.After.PerHour));
    }
}
