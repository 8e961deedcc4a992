using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Breathing;

/// <summary>
/// The breathing rate from the ECG. Each breath turns the heart's axis, which changes the R height, and speeds the
/// heart up and slows it down. The rate is the peak of the two spectra together, where there is a clear one.
/// Beat times without heights give none: alone they are too often wrong.
/// </summary>
public static class BreathingRhythm
{
    private const int Points = 128;
    private const double PointsPerSecond = Points / 60.0;

    /// <summary>Padding to this length gives bins of half a breath a minute.</summary>
    private const int Bins = 2 * Points;

    // Slower swings are those of blood pressure and of apneas.
    private const int SlowestBin = 2 * 7;
    private const int FastestBin = 2 * 36;

    /// <summary>A clear peak has this share of the power within 1.5 breaths a minute of it.</summary>
    private const double ClearShare = 0.35;

    /// <summary>
    /// Heights steadier than this share of their mean carry no breathing, as in an ECG that was drawn.
    /// </summary>
    private const double LeastHeightSwing = 0.01;

    private const int PeakReachBins = 3;
    private const double LongestBridgeSeconds = 5;

    private static readonly double[] Taper = Window.HannPeriodic(Points);

    /// <summary>Breaths a minute for each whole minute; null where beats are missing or show no clear rhythm.</summary>
    public static IReadOnlyList<double?> EachMinute(Timeline timeline)
    {
        ILookup<int, Beat> byMinute = Normal(timeline.Beats).ToLookup(beat => (int)(beat.Seconds / 60));
        IEnumerable<int> minutes = Enumerable.Range(0, timeline.DurationSeconds / 60);
        return [.. minutes.Select(minute => Of([.. byMinute[minute]], minute))];
    }

    /// <summary>An ectopic beat has another height and interval, and so has the beat after it.</summary>
    private static IEnumerable<Beat> Normal(IReadOnlyList<Beat> beats) => beats
        .Skip(1)
        .Where((beat, before) => beat.IntervalSeconds / beats[before].IntervalSeconds is > 0.8 and < 1.25)
        .Where(beat => beat.Microvolts is not null);

    private static double? Of(Beat[] beats, int minute)
    {
        double[] times = [.. beats.Select(beat => beat.Seconds - 60 * minute)];
        if (times.Append(60).Zip(times.Prepend(0), (end, start) => end - start).Max() > LongestBridgeSeconds)
        {
            return null;
        }

        double[] heights = [.. beats.Select(beat => (double)beat.Microvolts!.Value)];
        if (heights.StandardDeviation() < LeastHeightSwing * heights.Average())
        {
            return null;
        }

        // Beats sample the breathing, so nothing above half their rate can be seen.
        int fastest = Math.Min(FastestBin, beats.Length);
        double[] ofIntervals = Shares(times, [.. beats.Select(beat => beat.IntervalSeconds!.Value)], fastest);
        double[] ofHeights = Shares(times, heights, fastest);
        double[] shares = [.. ofIntervals.Zip(ofHeights, (a, b) => (a + b) / 2)];

        int peak = Array.IndexOf(shares, shares.Max());
        bool clear = peak > SlowestBin
            && peak < fastest
            && shares[(peak - PeakReachBins)..(peak + PeakReachBins + 1)].Sum() >= ClearShare;
        return clear ? peak / 2.0 : null;
    }

    /// <summary>Each bin's share of the power in the breathing band; all 0 for a series that does not move.</summary>
    private static double[] Shares(double[] times, double[] values, int fastest)
    {
        var line = Interpolate.Linear(times, values);
        double At(int point) => line.Interpolate(Math.Clamp(point / PointsPerSecond, times[0], times[^1]));

        // Slopes, so that the larger, slower swings of the heart rate do not bury the breathing.
        var bins = new Complex[Bins];
        for (int point = 0; point < Points; point++)
        {
            bins[point] = (At(point + 1) - At(point)) * Taper[point];
        }

        Fourier.Forward(bins, FourierOptions.NoScaling);
        double[] power =
            [.. bins[..(Bins / 2)].Select((bin, k) => k >= SlowestBin && k <= fastest ? bin.MagnitudeSquared() : 0)];
        double total = power.Sum();
        return [.. power.Select(bin => total > 1e-12 ? bin / total : 0)];
    }
}
