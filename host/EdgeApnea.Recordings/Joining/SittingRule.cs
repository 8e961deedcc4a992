using EdgeApnea.Analysis;

namespace EdgeApnea.Recordings;

/// <summary>Which recordings make one night, by their times alone. docs/joining.md gives the reasons.</summary>
internal static class SittingRule
{
    /// <summary>A longer break ends a night.</summary>
    public static readonly TimeSpan LongestBreak = TimeSpan.FromHours(4);

    /// <summary>A longer run of files is cut between two of them.</summary>
    public static readonly TimeSpan LongestNight = TimeSpan.FromHours(16);

    /// <summary>Files that overlap by up to this still follow one another, since clocks are set by hand.</summary>
    private static readonly TimeSpan Slack = TimeSpan.FromMinutes(5);

    /// <summary>In time order, as are the pieces of each.</summary>
    /// <param name="pieces">Each has a start.</param>
    public static IEnumerable<Piece[]> Group(IEnumerable<Piece> pieces)
    {
        Piece[] ordered = [.. pieces.OrderBy(piece => piece.Start)];
        int[] cuts = [0, .. Breaks(ordered).Where(each => each.Length > LongestBreak).Select(each => each.Before)];
        return ordered is [] ? [] : cuts.Zip([.. cuts[1..], ordered.Length], (a, b) => ordered[a..b]).SelectMany(Cut);
    }

    /// <summary>How far a piece lies from a night; zero where they meet.</summary>
    public static TimeSpan Distance(Piece piece, Piece[] night) =>
        new[] { TimeSpan.Zero, night[0].Start - piece.End, piece.Start - night.Max(each => each.End) }.Max()!.Value;

    /// <summary>
    /// Whether nothing speaks against one sleeper. Files of a cohort that share a date, true or anonymised, have the
    /// same signal at the same time.
    /// </summary>
    public static bool LooksLikeOneSleeper(Piece[] night) =>
        !night.Any(piece => piece.Start?.IsStandIn() == true)
        && !night.Index().Any(one => night.Skip(one.Index + 1).Any(other => Clash(one.Item, other)));

    /// <summary>At its longest break. Of breaks that differ by minutes, at the one nearest to midday.</summary>
    private static IEnumerable<Piece[]> Cut(Piece[] run)
    {
        int cut = run.Max(piece => piece.End) - run[0].Start <= LongestNight
            ? 0
            : Breaks(run).Where(each => each.Length >= -Slack)
                .OrderByDescending(each => (int)(each.Length.TotalMinutes / 30))
                .ThenBy(each => Math.Abs(run[each.Before].Start!.Value.TimeOfDay.TotalHours - 12))
                .FirstOrDefault().Before;
        return cut == 0 ? [run] : [.. Cut(run[..cut]), .. Cut(run[cut..])];
    }

    /// <summary>Before each piece but the first. It is negative where an earlier one is still running.</summary>
    private static IEnumerable<(int Before, TimeSpan Length)> Breaks(Piece[] ordered)
    {
        DateTime end = DateTime.MinValue;
        for (int i = 1; i < ordered.Length; i++)
        {
            end = ordered[i - 1].End > end ? ordered[i - 1].End!.Value : end;
            yield return (i, ordered[i].Start!.Value - end);
        }
    }

    private static bool Clash(Piece earlier, Piece later) =>
        (earlier.End - later.Start > Slack || earlier.Start == later.Start)
        && earlier.Signals.Intersect(later.Signals).Any(signal => signal != SignalKind.Position);
}
