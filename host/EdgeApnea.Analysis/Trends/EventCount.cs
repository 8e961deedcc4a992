namespace EdgeApnea.Analysis.Trends;

/// <summary>The two numbers behind an index. Unlike indices, they add up over nights.</summary>
/// <param name="Seconds">Above 0.</param>
public sealed record EventCount(int Events, double Seconds)
{
    /// <summary>The index.</summary>
    public double PerHour => 3600 * Events / Seconds;

    /// <summary>Null for none.</summary>
    internal static EventCount? Sum(IEnumerable<EventCount?> counts) => counts.Aggregate(
        (EventCount?)null,
        (sum, next) => sum is null || next is null
            ? sum ?? next
            : new(sum.Events + next.Events, sum.Seconds + next.Seconds));

    internal static EventCount? Of(Apnea.AhiEstimate? index) =>
        index is null ? null : new((int)Math.Round(index.Ahi * index.Hours), 3600 * index.Hours);
}
