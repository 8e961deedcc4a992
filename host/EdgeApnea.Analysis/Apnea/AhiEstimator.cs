using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>Estimates the apnea-hypopnea index from what can be counted in a night.</summary>
public sealed class AhiEstimator
{
    private static readonly Lazy<AhiEstimator> Embedded = new(() => new AhiEstimator(ApneaModel.Shipped.Ahi));

    private readonly BySignals<AhiFormula> _formulas;

    internal AhiEstimator(BySignals<AhiFormula> formulas) => _formulas = formulas;

    public static AhiEstimator Shipped => Embedded.Value;

    /// <summary>The index over the time that is both in the mask and judged; null when there is no such time.</summary>
    /// <param name="minutes">What <see cref="ApneaDetector"/> found in this night.</param>
    /// <param name="mask">
    /// For each of <see cref="Timeline.Epochs"/>, whether it counts: sleep, monitoring time, REM and so on.
    /// </param>
    public AhiEstimate? Estimate(Timeline night, IReadOnlyList<ApneaMinute> minutes, IReadOnlyList<bool> mask)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(mask.Count, night.Epochs.Count);
        double events = 0, margins = 0, hours = 0;
        foreach (int epoch in Enumerable.Range(0, mask.Count).Where(i => mask[i] && minutes[i / 2].Probability >= 0))
        {
            AhiFormula formula = _formulas.For(minutes[epoch / 2].Signals);
            events += minutes[epoch / 2].IsFlagged ? formula.EventsPerFlaggedMinute / 2 : 0;
            margins += formula.Margin * Sampling.EpochSeconds / 3600;
            hours += Sampling.EpochSeconds / 3600.0;
        }

        if (hours == 0)
        {
            return null;
        }

        (double root, double margin) = (Math.Sqrt(events / hours), margins / hours);
        return new AhiEstimate(root * root, Math.Pow(Math.Max(root - margin, 0), 2), Math.Pow(root + margin, 2), hours);
    }
}
