namespace EdgeApnea.Analysis.Apnea;

/// <summary>Apneas and hypopneas per hour, with the interval meant to hold a laboratory's figure.</summary>
/// <param name="Hours">The time that was both asked for and judged: the index's denominator.</param>
public sealed record AhiEstimate(double Ahi, double Low, double High, double Hours)
{
    /// <summary>The share of nights whose laboratory AHI should lie between low and high.</summary>
    public const double Coverage = 0.9;
}
