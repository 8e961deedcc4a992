using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Breathing;

/// <summary>The night's usual breathing rate, as the ECG shows it.</summary>
/// <param name="PerMinute">The median of the minutes with a clear rhythm.</param>
/// <param name="ClearMinutes">How many those were.</param>
public sealed record BreathingRate(double PerMinute, int ClearMinutes)
{
    private const int FewestMinutes = 30;

    internal static BreathingRate? Of(Timeline timeline)
    {
        IReadOnlyList<double?> minutes = BreathingRhythm.EachMinute(timeline);
        double[] rates = Series.Present(minutes.Count, minute => minutes[minute]);
        return rates.Length < FewestMinutes ? null : new(ArrayStatistics.MedianInplace(rates), rates.Length);
    }
}
