using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Sleep;

/// <summary>The hypnogram and its figures. Time without a stage counts as neither sleep nor wake.</summary>
/// <param name="Stages">One for each 30 s; null where there is none, and outside the analysed time.</param>
public sealed record SleepFindings(IReadOnlyList<SleepStage?> Stages)
{
    /// <summary>More unstaged time than this could hide the moment that a latency ends at.</summary>
    private const int MostUnstagedSlots = 10;

    /// <summary>The name of the file that a scorer's stages came from; null where they are the model's.</summary>
    public string? Hypnogram { get; init; }

    public int LightsOffSecond { get; init; }

    public int StagedSeconds => Seconds(Stages.Count(stage => stage is not null));

    public int SleepSeconds => Seconds(Stages.Count(IsSleep));

    /// <summary>Sleep as a share of staged time; null when nothing was staged.</summary>
    public double? EfficiencyPercent => StagedSeconds > 0 ? 100.0 * SleepSeconds / StagedSeconds : null;

    /// <summary>From lights off to the first sleep; null when that was not seen.</summary>
    public int? LatencySeconds =>
        Latency([.. Stages.Skip(LightsOffSecond / Sampling.EpochSeconds)], IsSleep) is int seconds
            ? Math.Max(0, seconds - LightsOffSecond % Sampling.EpochSeconds)
            : null;

    /// <summary>From the first sleep to the first REM; null when either was not seen.</summary>
    public int? RemLatencySeconds =>
        LatencySeconds is null ? null : Latency(SleepPeriod, stage => stage == SleepStage.Rem);

    /// <summary>Wake between the first sleep and the last; null without sleep.</summary>
    public int? WakeAfterOnsetSeconds =>
        SleepSeconds > 0 ? Seconds(SleepPeriod.Count(stage => stage == SleepStage.Wake)) : null;

    /// <summary>Spells of wake between the first sleep and the last; null without sleep.</summary>
    public int? Awakenings =>
        SleepSeconds > 0 ? SleepPeriod.OfType<SleepStage>().Runs().Count(run => run.Value == SleepStage.Wake) : null;

    private SleepStage?[] SleepPeriod =>
        [.. Stages.SkipWhile(stage => !IsSleep(stage)).Reverse().SkipWhile(stage => !IsSleep(stage)).Reverse()];

    public int SecondsIn(SleepStage stage) => Seconds(Stages.Count(other => other == stage));

    /// <summary>A stage's share of sleep; null for wake, and without sleep.</summary>
    public double? SharePercent(SleepStage stage) =>
        IsSleep(stage) && SleepSeconds > 0 ? 100.0 * SecondsIn(stage) / SleepSeconds : null;

    internal static SleepFindings Of(Timeline timeline, IReadOnlyList<SleepStage?> stages)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(stages.Count, timeline.Epochs.Count);
        return new([.. stages.Select((stage, slot) => timeline.IsAnalysed(slot) ? stage : null)])
        {
            LightsOffSecond = timeline.Analysed.LightsOffSecond,
        };
    }

    internal static bool IsSleep(SleepStage? stage) => stage is not (null or SleepStage.Wake);

    private static int Seconds(int slots) => slots * Sampling.EpochSeconds;

    private static int? Latency(SleepStage?[] stages, Func<SleepStage?, bool> reached)
    {
        SleepStage?[] before = [.. stages.TakeWhile(stage => !reached(stage))];
        bool seen = before.Length < stages.Length && before.Count(stage => stage is null) <= MostUnstagedSlots;
        return seen ? Seconds(before.Length) : null;
    }
}
