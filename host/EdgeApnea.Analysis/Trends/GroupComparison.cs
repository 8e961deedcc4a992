using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Trends;

/// <summary>Whether two groups' indices lie further apart than nights do anyway.</summary>
public enum Difference
{
    TooFewNights,

    /// <summary>The groups were judged from other signals, or over other time, whose errors differ.</summary>
    MeasuredDifferently,
    WithinVariation,
    Lower,
    Higher,
}

/// <summary>One group against another. The method's own error is taken to be the same in both.</summary>
public sealed record GroupComparison(NightGroup Group, NightGroup Reference, Difference Difference)
{
    /// <summary>How often groups that are alike are said to differ, over all the comparisons of a study.</summary>
    public const double FalseAlarmRate = 0.05;

    /// <summary>In each group.</summary>
    public const int FewestNights = 2;

    /// <summary>Each of the others against the first.</summary>
    internal static GroupComparison[] AllOf(NightGroup[] groups) =>
    [
        .. groups.Skip(1).Select(each => new GroupComparison(each, groups[0], Of(each, groups[0], groups.Length - 1))),
    ];

    /// <param name="tests">How many are made, which share the rate of false alarms.</param>
    private static Difference Of(NightGroup group, NightGroup reference, int tests) =>
        Math.Min(group.Nights.Count, reference.Nights.Count) < FewestNights ? Difference.TooFewNights
        : UsualMethod(group) != UsualMethod(reference) ? Difference.MeasuredDifferently
        : tests * group.Spread.ChanceOfDifferenceFrom(reference.Spread) >= FalseAlarmRate ? Difference.WithinVariation
        : group.Ahi.Ahi < reference.Ahi.Ahi ? Difference.Lower
        : Difference.Higher;

    /// <summary>Beats add little where there is SpO2, so they do not make another method.</summary>
    private static (ApneaSignals, IndexBasis) UsualMethod(NightGroup group) => group.Nights
        .CountBy(night => (night.Signals & ~ApneaSignals.Beats, night.Basis))
        .MaxBy(method => method.Value).Key;
}
