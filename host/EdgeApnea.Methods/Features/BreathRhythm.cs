using System.Numerics;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Features;

/// <summary>What a series does at the pace of breathing, from 0.1 to 0.4 Hz, by its Hilbert transform.</summary>
internal sealed class BreathRhythm(double[] series)
{
    /// <summary>That of the series.</summary>
    public const double RateHz = 4;

    private readonly Complex[] _analytic = Spectra.Analytic(Spectra.Of(series), RateHz, lowHz: 0.1, highHz: 0.4);

    /// <summary>Of heartbeat intervals, this is the respiratory sinus arrhythmia.</summary>
    public double Amplitude => _analytic.Average(value => value.Magnitude);

    public double Hertz =>
        _analytic.Zip(_analytic.Skip(1), (before, after) => (after * Complex.Conjugate(before)).Phase).Median()
        * RateHz / Math.Tau;

    /// <summary>The phase coherence λ: 1 where the two keep in step, and near 0 where they drift.</summary>
    public double CoherenceWith(BreathRhythm other)
    {
        double[] gaps = [.. _analytic.Zip(other._analytic, (ours, theirs) => ours.Phase - theirs.Phase)];
        return Math.Pow(gaps.Average(Math.Cos), 2) + Math.Pow(gaps.Average(Math.Sin), 2);
    }
}
