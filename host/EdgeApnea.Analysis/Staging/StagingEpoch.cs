using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Staging;

/// <summary>An epoch that can be staged: it has good EEG, and perhaps good EOG.</summary>
internal sealed record StagingEpoch(BrainMeasures Eeg, BrainMeasures? Eog = null)
{
    public static StagingEpoch? Of(EpochSummary? epoch) =>
        epoch is not null && BrainMeasures.Of(epoch.Eeg, epoch.Seconds) is { } eeg
            ? new StagingEpoch(eeg, BrainMeasures.Of(epoch.Eog, epoch.Seconds))
            : null;
}
