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
        TrendNight[] labelled = Array.FindAll(nights, night => night.Label is not null);
        nights = Array.ConvertAll(nights, night => WithCopysLabel(night, labelled));
        bool hasReal = nights.Any(IsReal);
        LeaveOut(nights, night => night.Count is null ? "It has no index." : null);
        LeaveOut(nights, night => hasReal && !IsReal(night) ? "It came from a simulated wearable." : null);
        LeaveOutCopies(nights);
        TrendNight[] slept = [.. nights.Where(night => night.LeftOutBecause is null && !IsByDay(night))];
        LeaveOut(nights, night => IsByDay(night) && slept.Any(other => WouldThinOut(night, other))
            ? "It was recorded by day, and was calmer than the night next to it."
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

    /// <summary>What one recording of a night says of it holds for the others, even if that one is left out.</summary>
    private static TrendNight WithCopysLabel(TrendNight night, TrendNight[] labelled)
    {
        IEnumerable<NightLabel> labels =
            labelled.Where(night.IsSameNightAs).Prepend(night).Select(each => each.Label).OfType<NightLabel>();
        return night with { Label = labels.MaxBy(label => label.IsTreatment) };
    }

    /// <summary>The longest stays.</summary>
    private static void LeaveOutCopies(TrendNight[] nights)
    {
        var kept = new List<TrendNight>();
        foreach (int i in Enumerable.Range(0, nights.Length).Where(i => nights[i].LeftOutBecause is null)
            .OrderBy(i => nights[i].Start is null).ThenByDescending(i => nights[i].Count!.Seconds).ToArray())
        {
            if (kept.Find(other => AreOne(nights[i], other)) is { } first)
            {
                nights[i] = nights[i] with { LeftOutBecause = $"It is the same night as “{first.Name}”." };
            }
            else
            {
                kept.Add(nights[i]);
            }
        }
    }

    public static bool AreOne(TrendNight one, TrendNight other) => Break(one, other) < -Slack
        || (one.SignalDigest is not null && one.SignalDigest == other.SignalDigest && MayBeOneDate(one, other));

    private static bool MayBeOneDate(TrendNight one, TrendNight other) =>
        (one.Start, other.Start) is not (DateTime a, DateTime b)
        || (a - b).Duration() <= WidestZone
        || (a.Day, a.Month, a.TimeOfDay) == (b.Month, b.Day, b.TimeOfDay);

    /// <summary>Negative where they overlap, and null where either has no start.</summary>
    private static TimeSpan? Break(TrendNight one, TrendNight other) =>
        one.Start < other.Start ? other.Start - one.End : one.Start - other.End;

    /// <summary>Hours awake have few events. A day with more than its night was slept, and so counts.</summary>
    private static bool WouldThinOut(TrendNight day, TrendNight night) =>
        Break(day, night) <= TimeSpan.FromHours(12) && day.Count?.PerHour < night.Count!.PerHour;

    private static bool IsByDay(TrendNight night) =>
        night.Start is { Hour: >= 8 } start && night.End <= start.Date.AddHours(22);
}
