using EdgeApnea.Analysis.Oximetry;

namespace EdgeApnea.Analysis.Trends;

/// <summary>The oxygen figures of one night or of many, over all the time that has a reading.</summary>
/// <param name="ValidSeconds">Above 0.</param>
/// <param name="Falls3">The desaturations behind the ODI 3 %.</param>
/// <param name="Falls4">Those behind the ODI 4 %.</param>
public sealed record OxygenTotals(
    int ValidSeconds, double MeanPercent, int MinimumPercent, int SecondsUnder90, EventCount Falls3, EventCount Falls4)
{
    /// <summary>The share of readings under 90 %.</summary>
    public double T90Percent => 100.0 * SecondsUnder90 / ValidSeconds;

    /// <summary>Null without readings, and for readings that may not be SpO2.</summary>
    internal static OxygenTotals? Of(OximetryFindings? night)
    {
        if (night is not { IsDoubtful: false, MeanPercent: double mean, MinimumPercent: int minimum })
        {
            return null;
        }

        int watched = night.ValidSeconds + night.SkippedSeconds;
        return new(
            night.ValidSeconds,
            mean,
            minimum,
            night.SecondsUnder90,
            new(night.Desaturations.Count, watched),
            new(night.Desaturations.Count(fall => fall.DepthPercent >= 4), watched));
    }

    /// <summary>Null for none.</summary>
    internal static OxygenTotals? Sum(OxygenTotals[] nights) => nights is [] ? null : new(
        nights.Sum(night => night.ValidSeconds),
        nights.Sum(night => night.MeanPercent * night.ValidSeconds) / nights.Sum(night => night.ValidSeconds),
        nights.Min(night => night.MinimumPercent),
        nights.Sum(night => night.SecondsUnder90),
        EventCount.Sum(nights.Select(night => night.Falls3))!,
        EventCount.Sum(nights.Select(night => night.Falls4))!);
}
