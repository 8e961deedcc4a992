namespace EdgeApnea.Recordings;

/// <summary>Where one night ends and the next begins within a file. docs/trend.md gives the reasons.</summary>
internal static class NightBreaks
{
    private const double Hour = TimeSpan.SecondsPerHour;
    private const double Day = TimeSpan.SecondsPerDay;

    /// <summary>The end of summer time takes the clock back by less.</summary>
    private const double LongestStepBack = 2 * Hour;

    /// <summary>The indices of each night's moments.</summary>
    /// <param name="seconds">The moments with signal, counted from some midnight. They rise within a night.</param>
    public static List<Range> In(IReadOnlyList<double> seconds)
    {
        List<Range> worn = Cut(0, seconds.Count, i =>
            seconds[i] - seconds[i - 1] is var step
            && (step > SittingRule.LongestBreak.TotalSeconds || step < -LongestStepBack));
        return [.. worn.SelectMany(run => AtMiddays(seconds, run.Start.Value, run.End.Value))];
    }

    public static double MiddayBefore(double second) => Day * Math.Floor(second / Day - 0.5) + Day / 2;

    /// <summary>From 22:00 to 06:00.</summary>
    public static bool IsAtNight(double second) => second - MiddayBefore(second) is >= 10 * Hour and < 18 * Hour;

    /// <summary>Only where the hours on both sides reach into a night, so that no afternoon passes for one.</summary>
    private static List<Range> AtMiddays(IReadOnlyList<double> seconds, int start, int end) => Cut(start, end, i =>
        MiddayBefore(seconds[i]) is var midday
        && seconds[i - 1] < midday
        && midday - seconds[start] >= 8 * Hour
        && seconds[end - 1] - midday >= 13 * Hour);

    private static List<Range> Cut(int start, int end, Func<int, bool> isCutBefore)
    {
        int[] firsts = [.. Enumerable.Range(start, end - start).Where(i => i == start || isCutBefore(i))];
        return [.. firsts.Zip([.. firsts.Skip(1), end], (first, next) => first..next)];
    }
}
