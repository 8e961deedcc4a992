using EdgeApnea.Analysis.Inference;
using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Staging;

/// <summary>
/// The staging network. It takes a night's usable epochs in order, with the gaps closed up, and judges each by the
/// half hour either side of it and by the spread of the whole night.
/// </summary>
internal sealed class StagingModel(OnnxModel network) : IDisposable
{
    public const string FileName = "staging.onnx";
    public const int FormatVersion = 1;
    public const int StageCount = (int)SleepStage.Rem + 1;

    /// <summary>The network learnt from recordings of a day at most, and its memory grows with their length.</summary>
    private const int MostEpochsAtOnce = 24 * 120;

    private const int ReachEpochs = 63;

    private static readonly Lazy<StagingModel> Embedded = new(() => new(OnnxModel.Embedded(FileName, FormatVersion)));

    public static StagingModel Shipped => Embedded.Value;

    public string Credits => network.Credits;

    public static StagingModel FromFile(string path) => new(OnnxModel.FromFile(path, FormatVersion));

    /// <summary>As the product stages. More than a day is taken in equal parts, each by its own spread.</summary>
    public SleepStage[] Stage(IReadOnlyList<StagingEpoch> epochs)
    {
        var stages = new SleepStage[epochs.Count];
        int days = (epochs.Count + MostEpochsAtOnce - 1) / MostEpochsAtOnce;
        for (int day = 0; day < days; day++)
        {
            (int first, int end) = (epochs.Count * day / days, epochs.Count * (day + 1) / days);
            int from = Math.Max(first - ReachEpochs, 0);
            int count = Math.Min(end + ReachEpochs, epochs.Count) - from;
            SleepStage[] found = StageAtOnce(Series.Of(count, i => epochs[from + i]));
            Array.Copy(found, first - from, stages, first, end - first);
        }

        return stages;
    }

    /// <summary>From these features alone.</summary>
    public SleepStage[] Stage(IReadOnlyList<StagingEpoch> epochs, FeatureGroups groups) =>
        Likeliest(Probabilities(epochs, groups));

    public void Dispose() => network.Dispose();

    /// <summary>
    /// By the sum of up to three opinions. Band powers alone were learnt from the most leads,
    /// wavelet levels add detail, and the only EOG there is to learn from lacks an epoch at every change of stage.
    /// </summary>
    private SleepStage[] StageAtOnce(StagingEpoch[] epochs)
    {
        var votes = new Tensor(epochs.Length, StageCount);
        Vote(FeatureGroups.Bands, _ => true);
        Vote(FeatureGroups.Spectrum, epoch => epoch.Eeg.Wavelet is not null);
        Vote(FeatureGroups.Spectrum | FeatureGroups.Eog, epoch => epoch.Eog is not null);
        return Likeliest(votes);

        void Vote(FeatureGroups groups, Func<StagingEpoch, bool> hasThem)
        {
            int[] places = Series.Where(epochs.Length, place => hasThem(epochs[place]));
            Tensor opinion = Probabilities(Series.Of(places.Length, row => epochs[places[row]]), groups);
            for (int row = 0; row < places.Length; row++)
            {
                for (int stage = 0; stage < StageCount; stage++)
                {
                    votes.Row(places[row])[stage] += opinion.Row(row)[stage];
                }
            }
        }
    }

    /// <summary>Epochs × stages.</summary>
    private Tensor Probabilities(IReadOnlyList<StagingEpoch> epochs, FeatureGroups groups) =>
        epochs.Count > 0 ? network.Run(StagingInputs.From(epochs, groups)) : new Tensor(0, StageCount);

    private static SleepStage[] Likeliest(Tensor votes) => Series.Of(votes.Shape[0], epoch =>
    {
        int best = 0;
        for (int stage = 1; stage < StageCount; stage++)
        {
            best = votes.Row(epoch)[stage] > votes.Row(epoch)[best] ? stage : best;
        }

        return (SleepStage)best;
    });
}
