using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Breathing;

/// <summary>
/// The breathing rate from the ECG. Each breath turns the heart's axis, which changes the R height, and speeds the
/// heart up and slows it down. The rate is the peak of the two spectra together, where there is a clear one.
/// Beat times without heights give none: alone they are too often wrong.
/// </summary>
public static class BreathingRhythm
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

    private static readonly BandSpectrum Spectrum = new(SlowestBin, FastestBin);

    /// <summary>Breaths a minute for each whole minute; null where beats are missing or show no clear rhythm.</summary>
    public static IReadOnlyList<double?> EachMinute(Timeline timeline)
    {
        Stretch[] minutes = BeatWindows.Of(timeline.Beats, 60);
        return Series.Of(
            timeline.DurationSeconds / 60,
            minute => minute < minutes.Length ? Of(Normal(timeline.Beats, minutes[minute]), minute) : null);
    }

    /// <summary>An ectopic beat has another height and interval, and so has the beat after it.</summary>
    private static Beat[] Normal(IReadOnlyList<Beat> beats, Stretch minute) => Series.Present<Beat>(minute.Length, i =>
        minute.Start + i is > 0 and int place
        && beats[place] is { Microvolts: not null } beat
        && beat.IntervalSeconds / beats[place - 1].IntervalSeconds is > 0.8 and < 1.25
            ? beat
            : null);

    private static double? Of(Beat[] beats, int minute)
    {
        double[] times = Series.Of(beats.Length, i => beats[i].Seconds - 60 * minute);
        double[] heights = Series.Of(beats.Length, i => (double)beats[i].Microvolts!.Value);
        if (LongestGap(times) > LongestBridgeSeconds
            || ArrayStatistics.StandardDeviation(heights) < LeastHeightSwing * ArrayStatistics.Mean(heights))
        {
            return null;
        }

        // Beats sample the breathing, so nothing above half their rate can be seen.
        int fastest = Math.Min(FastestBin, beats.Length);
        double[] ofIntervals = Shares(times, Series.Of(beats.Length, i => beats[i].IntervalSeconds!.Value), fastest);
        double[] ofHeights = Shares(times, heights, fastest);
        double[] shares = Series.Of(ofHeights.Length, bin => (ofIntervals[bin] + ofHeights[bin]) / 2);

        double highest = ArrayStatistics.Maximum(shares);
        int peak = Array.FindIndex(shares, share => share == highest);
        bool clear = peak > SlowestBin
            && peak < fastest
            && Series.Sum(2 * PeakReachBins + 1, i => shares[peak - PeakReachBins + i]) >= ClearShare;
        return clear ? peak / 2.0 : null;
    }

    private static double LongestGap(double[] times) => ArrayStatistics.Maximum(
        Series.Of(times.Length + 1, i => (i < times.Length ? times[i] : 60) - (i > 0 ? times[i - 1] : 0)));

    /// <summary>Each bin's share of the power in the breathing band; all 0 for a series that does not move.</summary>
    private static double[] Shares(double[] times, double[] values, int fastest)
    {
        // Slopes, so that the larger, slower swings of the heart rate do not bury the breathing.
        double[] line = Line(times, values);
        double[] slopes = Series.Of(BandSpectrum.Points, point => line[point + 1] - line[point]);
        double[] power = Series.Of(
            FastestBin + PeakReachBins, bin => bin >= SlowestBin && bin <= fastest ? Spectrum.Power(slopes, bin) : 0);
        double total = Series.Sum(power.Length, bin => power[bin]);
        return Series.Of(power.Length, bin => total > 1e-12 ? power[bin] / total : 0);
    }

    /// <summary>The values joined by straight lines, level before the first and after the last, at even steps.</summary>
    private static double[] Line(double[] times, double[] values)
    {
        int next = 1;
        return Series.Of(BandSpectrum.Points + 1, point =>
        {
            double time = Math.Clamp(60.0 * point / BandSpectrum.Points, times[0], times[^1]);
            while (times[next] < time)
            {
                next++;
            }

            double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
            return values[next - 1] + share * (values[next] - values[next - 1]);
        });
    }
}
