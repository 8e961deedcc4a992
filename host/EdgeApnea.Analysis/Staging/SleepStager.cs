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
        int[] good = Series.Where(epochs.Length, slot => epochs[slot] is not null);
        string?[] impostors = EegCheck.Impostors(Series.Of(good.Length, i => epochs[good[i]]!));
        int[] believed = Series.Present<int>(good.Length, i => impostors[i] is null ? good[i] : null);
        string? likeness = believed.Length == good.Length
            ? null
            : impostors.OfType<string>().GroupBy(name => name).MaxBy(group => group.Count())!.Key;

        var stages = new SleepStage?[epochs.Length];
        if (believed.Length * 2 < good.Length)
        {
            return new StagedNight(stages, $"The EEG looks like {likeness}, so sleep was not staged. {Advice}");
        }

        (StagingEpoch[] usable, string? eogWarning) =
            EogCheck.Apply(Series.Of(believed.Length, i => epochs[believed[i]]!));
        SleepStage[] found = StagingModel.Shipped.Stage(usable);
        for (int i = 0; i < believed.Length; i++)
        {
            stages[believed[i]] = found[i];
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
