using MathNet.Numerics.Distributions;

namespace EdgeApnea.Analysis.Trends;

/// <summary>
/// How far the index of some nights may lie from that of all such nights, because nights differ. It is all on the
/// scale of the index's square root, where mild and severe sleepers vary about alike. docs/trend.md gives the reasons.
/// </summary>
/// <param name="Root">Of all the events over all the hours.</param>
/// <param name="Variance">Of that root.</param>
internal sealed record NightToNight(double Root, double Variance, double DegreesOfFreedom)
{
    /// <summary>Two nights may agree by luck, so the sleeper's own spread is mixed with this usual one.</summary>
    private const double UsualDeviation = 0.8;

    /// <summary>It weighs as much as so many nights.</summary>
    private const int UsualWeight = 4;

    private const double HighestCorrelation = 0.7;

    /// <param name="nights">One or more, in time order.</param>
    public static NightToNight Of(IReadOnlyList<EventCount> nights)
    {
        double[] roots = [.. nights.Select(night => Math.Sqrt(night.PerHour))];
        double mean = roots.Average();
        double squares = roots.Sum(root => (root - mean) * (root - mean));
        double variance = (UsualWeight * UsualDeviation * UsualDeviation + squares) / (UsualWeight + roots.Length - 1);

        // Nights of unequal length, and nights that take after the one before, tell less than their number.
        EventCount all = EventCount.Sum(nights)!;
        double equal = all.Seconds * all.Seconds / nights.Sum(night => night.Seconds * night.Seconds);
        double correlation = Correlation(roots, mean, squares);
        double independent = Math.Max(equal * (1 - correlation) / (1 + correlation), 1);
        return new(Math.Sqrt(all.PerHour), variance / independent, UsualWeight + independent - 1);
    }

    /// <summary>Half the width of the interval that has this coverage, from 0 to 1.</summary>
    public double Margin(double coverage) =>
        StudentT.InvCDF(0, 1, DegreesOfFreedom, (1 + coverage) / 2) * Math.Sqrt(Variance);

    /// <summary>That of two sets of nights lying this far apart or further, if they are alike: Welch's test.</summary>
    public double ChanceOfDifferenceFrom(NightToNight other)
    {
        double variance = Variance + other.Variance;
        double freedom = variance * variance
            / (Variance * Variance / DegreesOfFreedom + other.Variance * other.Variance / other.DegreesOfFreedom);
        return 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(Root - other.Root) / Math.Sqrt(variance));
    }

    /// <summary>Of each night with the next. A short series reads too low, by about (1 + 3 r) / n.</summary>
    private static double Correlation(double[] roots, double mean, double squares)
    {
        double seen = squares == 0 ? 0 : roots.Zip(roots[1..], (a, b) => (a - mean) * (b - mean)).Sum() / squares;
        return Math.Clamp(seen + (1 + 3 * seen) / roots.Length, 0, HighestCorrelation);
    }
}
