using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Staging;

/// <summary>Scores the five sleep stages from one channel of EEG, helped by EOG where there is any.</summary>
public static class SleepStager
{
    public static StagedNight Stage(Timeline timeline) =>
        new(new SleepStage?[timeline.Epochs.Count], "This build has no staging model, so sleep was not staged.");
}
