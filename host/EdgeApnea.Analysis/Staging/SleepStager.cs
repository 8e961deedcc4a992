using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Staging;

/// <summary>Scores the five sleep stages from one channel of EEG at any scale, helped by EOG if there is any.</summary>
public static class SleepStager
{
    private const string Advice = "Check the electrodes, and that the channel's label is right.";

    /// <summary>Who recorded and labelled the nights that the model learnt from.</summary>
    public static string Credits => StagingModel.Shipped.Credits;

    public static StagedNight Stage(Timeline timeline)
    {
        StagingEpoch?[] epochs = [.. timeline.Epochs.Select(StagingEpoch.Of)];
        int[] good = [.. Enumerable.Range(0, epochs.Length).Where(slot => epochs[slot] is not null)];
        string?[] impostors = EegCheck.Impostors([.. good.Select(slot => epochs[slot]!)]);
        int[] believed = [.. good.Where((_, index) => impostors[index] is null)];
        string? likeness = impostors.OfType<string>().GroupBy(name => name).MaxBy(group => group.Count())?.Key;

        var stages = new SleepStage?[epochs.Length];
        if (believed.Length * 2 < good.Length)
        {
            return new StagedNight(stages, $"The EEG looks like {likeness}, so sleep was not staged. {Advice}");
        }

        (StagingEpoch[] usable, string? eogWarning) = EogCheck.Apply([.. believed.Select(slot => epochs[slot]!)]);
        foreach ((int slot, SleepStage stage) in believed.Zip(StagingModel.Shipped.Stage(usable)))
        {
            stages[slot] = stage;
        }

        int minutes = (good.Length - believed.Length) * Sampling.EpochSeconds / 60;
        return new StagedNight(
            stages,
            likeness is null ? null : $"For {minutes} min the EEG looks like {likeness}, and was not staged. {Advice}")
        {
            EogWarning = eogWarning,
        };
    }
}
