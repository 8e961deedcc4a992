using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Staging;

/// <param name="Stages">One for each slot of <see cref="Timeline.Epochs"/>; null where the EEG cannot be judged.</param>
/// <param name="Warning">A sentence for the report, when EEG of good quality was left unstaged.</param>
public sealed record StagedNight(IReadOnlyList<SleepStage?> Stages, string? Warning);
