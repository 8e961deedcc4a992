using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Staging;

/// <param name="Stages">For each slot of <see cref="Timeline.Epochs"/>; null where there is no usable EEG.</param>
/// <param name="Warning">A sentence for the report, when EEG of good quality was left unstaged.</param>
public sealed record StagedNight(IReadOnlyList<SleepStage?> Stages, string? Warning)
{
    /// <summary>Why much of the EOG was not used; null when it was, or when there is none.</summary>
    public string? EogWarning { get; init; }
}
