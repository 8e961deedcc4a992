namespace EdgeApnea.Analysis;

internal static class BeatWindows
{
    /// <summary>For each window of the clock up to that of the last beat, the places of its beats.</summary>
    /// <param name="beats">In rising order.</param>
    public static Stretch[] Of(IReadOnlyList<Beat> beats, int windowSeconds)
    {
        int next = 0;
        return Series.Of(beats.Count == 0 ? 0 : (int)(beats[^1].Seconds / windowSeconds) + 1, window =>
        {
            int start = next;
            while (next < beats.Count && (int)(beats[next].Seconds / windowSeconds) <= window)
            {
                next++;
            }

            return new Stretch(start, next);
        });
    }

    /// <summary>The intervals that end at these beats, in seconds.</summary>
    public static double[] Intervals(IReadOnlyList<Beat> beats, Stretch window) =>
        Series.Present(window.Length, i => beats[window.Start + i].IntervalSeconds);
}
