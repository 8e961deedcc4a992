using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Staging;

/// <summary>Scores the five sleep stages from one channel of EEG at any scale, helped by EOG where there is any.</summary>
public static class SleepStager
{
    public static StagedNight Stage(Timeline timeline) => Stage(timeline, StagingModel.Shipped);

    internal static StagedNight Stage(Timeline timeline, StagingModel model)
    {
        StagingEpoch?[] slots = [.. timeline.Epochs.Select(StagingEpoch.Of)];
        var stages = new Queue<SleepStage>(model.Stage([.. slots.OfType<StagingEpoch>()]));
        return new StagedNight([.. slots.Select(slot => slot is null ? (SleepStage?)null : stages.Dequeue())], null);
    }
}
