namespace EdgeApnea.Analysis.Trends;

/// <summary>One person's nights as one study. docs/trend.md defines each figure.</summary>
public sealed class Trend
{
    /// <summary>The same nights always give the same study.</summary>
    /// <param name="nights">In any order. There may be none.</param>
    public Trend(IEnumerable<TrendNight> nights)
    {
        Nights = NightSelection.Of(nights);
        NightGroup[] groups =
        [
            .. Counted.GroupBy(night => (night.Label?.Text.ToUpperInvariant(), night.Label?.IsTreatment))
                .Select(alike => new NightGroup(alike.First().Label, [.. alike]))
                .OrderBy(group => group.IsOnTreatment).ThenBy(group => group.Label is not null),
        ];
        TrendNight[] untreated = [.. Counted.Where(night => !night.IsOnTreatment)];
        Groups = groups;
        Comparisons = GroupComparison.AllOf(groups);
        Finding = groups is [var only] ? only : untreated is [] ? null : new NightGroup(label: null, untreated);
        Shift = Finding is null ? null : Shift.In(Finding.Nights);
    }

    /// <summary>All that were given, in time order, and then those without a start.</summary>
    public IReadOnlyList<TrendNight> Nights { get; }

    /// <summary>Those that are in a group.</summary>
    public IEnumerable<TrendNight> Counted => Nights.Where(night => night.LeftOutBecause is null);

    /// <summary>Those that are in no group. Each says why.</summary>
    public IEnumerable<TrendNight> LeftOut => Nights.Where(night => night.LeftOutBecause is not null);

    /// <inheritdoc cref="UnusedFile"/>
    public IReadOnlyList<UnusedFile> UnusedFiles { get; init; } = [];

    /// <summary>One for each label: first the nights without one, and last the treated ones.</summary>
    public IReadOnlyList<NightGroup> Groups { get; }

    /// <summary>Each other group against the first.</summary>
    public IReadOnlyList<GroupComparison> Comparisons { get; }

    /// <summary>
    /// The nights that the result is over: the untreated ones, or else those of the only treatment. Null where there
    /// are neither.
    /// </summary>
    public NightGroup? Finding { get; }

    /// <summary>Among the nights of the <see cref="Finding"/>; null for none.</summary>
    public Shift? Shift { get; }

    /// <summary>Synthetic or replayed where every night is, since such nights never count beside real ones.</summary>
    public RecordingOrigin Origin => Nights is [] || Nights.Any(NightSelection.IsReal) ? RecordingOrigin.Imported
        : Nights.Any(night => night.Origin == RecordingOrigin.Synthetic) ? RecordingOrigin.Synthetic
        : RecordingOrigin.Replayed;

    /// <summary>Those with a mark, counted or not, less any from a simulator among real ones.</summary>
    public IEnumerable<TrendNight> Marked(NightMarks mark) => Nights.Where(night => night.Marks.HasFlag(mark))
        .Where(night => NightSelection.IsReal(night) || Origin != RecordingOrigin.Imported)
        .DistinctBy(night => night.Evening ?? (object?)night.SignalDigest ?? night);
}
