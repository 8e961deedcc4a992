using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Breathing;

/// <summary>
/// The breathing rate from the ECG. Each breath turns the heart's axis, which changes the R height, and speeds the
/// heart up and slows it down. The rate is the peak of the two spectra together, where there is a clear one.
/// Beat times without heights give none: alone they are too often wrong.
/// </summary>
public sealed class BreathingRhythm
{
    // Bins are of half a breath a minute. Slower swings are those of blood pressure and of apneas.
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

    private readonly BandSpectrum _spectrum = new(SlowestBin, FastestBin);

    // One minute's normal beats, and its spectrum. They are reused, since a long recording has thousands of minutes.
    private readonly List<double> _times = [];
    private readonly List<double> _intervals = [];
    private readonly List<double> _heights = [];
    private readonly double[] _shares = new double[FastestBin + PeakReachBins];

    private BreathingRhythm()
    {
    }

    /// <summary>Breaths a minute for each whole minute; null where beats are missing or show no clear rhythm.</summary>
    public static IReadOnlyList<double?> EachMinute(Timeline timeline)
    {
        var rhythm = new BreathingRhythm();
        Stretch[] minutes = BeatWindows.Of(timeline.Beats, 60);
        return Series.Of(timeline.DurationSeconds / 60, minute =>
            minute < minutes.Length && rhythm.Take(timeline.Beats, minutes[minute], 60 * minute)
                ? rhythm.Rate()
                : null);
    }

    /// <summary>Leaves out an ectopic beat, which has another height and interval, and so has the one after.</summary>
    /// <returns>Whether the rest cover the minute, and vary in height.</returns>
    private bool Take(IReadOnlyList<Beat> beats, Stretch minute, int startSecond)
    {
        _times.Clear();
        _intervals.Clear();
        _heights.Clear();
        var heights = new RunningStatistics();
        (double last, double longestGap) = (0, 0);
        for (int i = Math.Max(minute.Start, 1); i < minute.End; i++)
        {
            if (beats[i] is { Microvolts: int microvolts, IntervalSeconds: double interval } beat
                && interval / beats[i - 1].IntervalSeconds is > 0.8 and < 1.25)
            {
                double time = beat.Seconds - startSecond;
                (longestGap, last) = (Math.Max(longestGap, time - last), time);
                _times.Add(time);
                _intervals.Add(interval);
                _heights.Add(microvolts);
                heights.Push(microvolts);
            }
        }

        return Math.Max(longestGap, 60 - last) <= LongestBridgeSeconds
            && heights.StandardDeviation >= LeastHeightSwing * heights.Mean;
    }

    private double? Rate()
    {
        // Beats sample the breathing, so nothing above half their rate can be seen.
        int fastest = Math.Min(FastestBin, _times.Count);
        Array.Clear(_shares);
        _spectrum.AddShares(_times, _intervals, fastest, _shares);
        _spectrum.AddShares(_times, _heights, fastest, _shares);

        double highest = ArrayStatistics.Maximum(_shares);
        int peak = Array.FindIndex(_shares, share => share == highest);
        bool clear = peak > SlowestBin
            && peak < fastest
            && Series.Sum(2 * PeakReachBins + 1, i => _shares[peak - PeakReachBins + i]) / 2 >= ClearShare;
        return clear ? peak / 2.0 : null;
    }
}
