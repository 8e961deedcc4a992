namespace EdgeApnea.Analysis.Sleep;

/// <summary>A scorer's stages, which stand in for the model's.</summary>
/// <param name="Hypnogram">The name of their file.</param>
/// <param name="Stages">One for each of <see cref="Timeline.Epochs"/>; null where the scorer gave none.</param>
public sealed record ScoredStages(string Hypnogram, IReadOnlyList<SleepStage?> Stages);
