namespace EdgeApnea.Analysis.Staging;

/// <summary>Any one epoch of a real signal can look odd, so channels are checked by the half hour.</summary>
internal static class HalfHours
{
    /// <summary>Fewer epochs than this cannot show that a signal never changes.</summary>
    public const int FewestEpochsForVariation = 40;

    private const int StretchEpochs = 60;
    private const double MostOddShare = 0.8;

    /// <summary>
    /// For each epoch, the verdict on its stretch. Stretches are of equal length, and of 30 to 60 min.
    /// </summary>
    public static T[] Judge<T>(IReadOnlyList<BrainMeasures> epochs, Func<BrainMeasures[], T> verdict)
    {
        int stretches = Math.Max(1, epochs.Count / StretchEpochs);
        int StretchOf(int epoch) => epoch * stretches / epochs.Count;

        T[] verdicts =
        [
            .. Stretch.Alike(epochs.Count, (before, epoch) => StretchOf(before) == StretchOf(epoch))
                .Select(stretch => verdict(Series.Of(stretch.Length, i => epochs[stretch.Start + i]))),
        ];
        return Series.Of(epochs.Count, epoch => verdicts[StretchOf(epoch)]);
    }

    public static bool Mostly(this BrainMeasures[] stretch, Func<BrainMeasures, bool> isOdd) =>
        stretch.Count(isOdd) > MostOddShare * stretch.Length;
}
