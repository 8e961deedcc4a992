namespace EdgeApnea.Analysis.Trends;

/// <summary>Decides which nights count, and gives each of the others its reason.</summary>
internal static class NightSelection
{
    private const string MaskLabel = "CPAP";

    /// <summary>An export in UTC starts up to this far from the same night's in local time.</summary>
    private static readonly TimeSpan WidestZone = TimeSpan.FromHours(14);

    /// <summary>Clocks are set by hand, so recordings that follow one another may share this much.</summary>
    private static readonly TimeSpan Slack = TimeSpan.FromMinutes(5);

    /// <summary>The same nights in time order, with those that have no start last.</summary>
    public static TrendNight[] Of(IEnumerable<TrendNight> given)
    {
        TrendNight[] nights =
            [.. given.Select(WithMask).OrderBy(night => night.Start is null).ThenBy(night => night.Start)];
        bool hasReal = nights.Any(IsReal);
        LeaveOut(nights, night => night.Count is null ? "It has no index." : null);
        LeaveOut(nights, night => hasReal && !IsReal(night) ? "It came from a simulated wearable." : null);
        LeaveOutCopies(nights);
        TrendNight[] slept = [.. nights.Where(night => night.LeftOutBecause is null && !IsByDay(night))];
        LeaveOut(nights, night => IsByDay(night) && slept.Any(other => Break(night, other) <= TimeSpan.FromHours(12))
            ? "It was recorded by day, next to a night that is counted."
            : null);
        return nights;
    }

    public static bool IsReal(TrendNight night) => night.Origin is RecordingOrigin.Worn or RecordingOrigin.Imported;

    private static TrendNight WithMask(TrendNight night) => !night.IsOnMask || night.Label is { IsTreatment: true }
        ? night
        : night with { Label = new(night.Label is null ? MaskLabel : $"{night.Label.Text}, {MaskLabel}", true) };

    private static void LeaveOut(TrendNight[] nights, Func<TrendNight, string?> reasonFor)
    {
        for (int i = 0; i < nights.Length; i++)
        {
            nights[i] = nights[i] with { LeftOutBecause = nights[i].LeftOutBecause ?? reasonFor(nights[i]) };
        }
    }

    /// <summary>The longest stays. It takes on a copy's label, so that a treatment is not lost with the copy.</summary>
    private static void LeaveOutCopies(TrendNight[] nights)
    {
        var kept = new List<int>();
        foreach (int i in Enumerable.Range(0, nights.Length).Where(i => nights[i].LeftOutBecause is null)
            .OrderBy(i => nights[i].Start is null).ThenByDescending(i => nights[i].Count!.Seconds).ToArray())
        {
            if (kept.FindIndex(other => AreOne(nights[i], nights[other])) is not (>= 0 and int found))
            {
                kept.Add(i);
                continue;
            }

            TrendNight first = nights[kept[found]];
            NightLabel? label = first.Label is { IsTreatment: true } || nights[i].Label is null ? first.Label
                : nights[i].Label!.IsTreatment ? nights[i].Label
                : first.Label ?? nights[i].Label;
            nights[kept[found]] = first with { Label = label };
            nights[i] = nights[i] with { LeftOutBecause = $"It is the same night as “{first.Name}”." };
        }
    }

    private static bool AreOne(TrendNight one, TrendNight other) => Break(one, other) < -Slack
        || (one.SignalDigest is not null && one.SignalDigest == other.SignalDigest && MayBeOneDate(one, other));

    private static bool MayBeOneDate(TrendNight one, TrendNight other) =>
        (one.Start, other.Start) is not (DateTime a, DateTime b)
        || (a - b).Duration() <= WidestZone
        || (a.Day, a.Month, a.TimeOfDay) == (b.Month, b.Day, b.TimeOfDay);

    /// <summary>Negative where they overlap, and null where either has no start.</summary>
    private static TimeSpan? Break(TrendNight one, TrendNight other) =>
        one.Start < other.Start ? other.Start - one.End : one.Start - other.End;

    private static bool IsByDay(TrendNight night) =>
        night.Start is { Hour: >= 8 } start && night.End <= start.Date.AddHours(22);
}
