using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Methods.Measures;

internal static class StageShare
{
    /// <summary>A stretch counts as of some stages where four fifths of its epochs are.</summary>
    public static bool IsMostly(SleepStage[] stages, SleepStage?[] epochs) =>
        5 * epochs.Count(epoch => epoch is { } stage && stages.Contains(stage)) >= 4 * epochs.Length;
}
