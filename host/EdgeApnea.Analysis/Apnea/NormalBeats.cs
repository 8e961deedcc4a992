namespace EdgeApnea.Analysis.Apnea;

/// <param name="LogRr">The natural logarithm of the seconds since the beat before.</param>
internal readonly record struct NormalBeat(double Seconds, double LogRr);

/// <summary>
/// Leaves out the intervals that a missed or an extra beat makes. The limits are wider than is usual for HRV,
/// because the heart can slow by a third within one apnea, and that swing is the very thing to be found.
/// </summary>
internal static class NormalBeats
{
    private const double ShortestSeconds = 0.3;
    private const double LongestSeconds = 2.5;
    private const double LeastOfMedian = 0.7;
    private const double MostOfMedian = 1.5;
    private const int Neighbours = 4;

    public static List<NormalBeat> Of(IReadOnlyList<Beat> beats)
    {
        int[] timed = Series.Where(beats.Count, i => beats[i].IntervalSeconds is not null);
        double[] intervals = Series.Of(timed.Length, i => beats[timed[i]].IntervalSeconds!.Value);
        var normal = new List<NormalBeat>(timed.Length);
        for (int i = 0; i < timed.Length; i++)
        {
            if (intervals[i] is > ShortestSeconds and < LongestSeconds
                && intervals[i] / MedianAround(intervals, i) is > LeastOfMedian and < MostOfMedian)
            {
                normal.Add(new NormalBeat(beats[timed[i]].Seconds, Math.Log(intervals[i])));
            }
        }

        return normal;
    }

    private static double MedianAround(double[] intervals, int index)
    {
        int first = Math.Max(index - Neighbours, 0);
        Span<double> window = stackalloc double[Math.Min(index + Neighbours + 1, intervals.Length) - first];
        intervals.AsSpan(first, window.Length).CopyTo(window);
        return RunningMedian.Of(window);
    }
}
