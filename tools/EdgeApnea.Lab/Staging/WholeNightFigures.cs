using EdgeApnea.Analysis.Staging;
using EdgeApnea.Lab.Metrics;
using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab.Staging;

/// <summary>The shipped model on a night of raw EEG that had no part in making it.</summary>
internal static class WholeNightFigures
{
    /// <summary>With one person there are no people to draw, so the interval comes from drawing half hours.</summary>
    private const int BlockEpochs = 60;

    public static void AddTo(ResultSheet results, ScoredNight night)
    {
        Agreement[] blocks =
        [
            .. night.Epochs.Chunk(BlockEpochs).Zip(
                StagingModel.Shipped.Stage(night.Measures).Chunk(BlockEpochs),
                (epochs, found) =>
                    new Agreement(night.Name, $"{epochs[0].Number}", (night with { Epochs = epochs }).Compare(found))),
        ];
        ConfusionMatrix whole = Agreement.Pool(blocks);
        results.Add(new Table("Five stages from raw EEG, shipped model", "Data", "Epochs", "Kappa", "Accuracy")).Add(
            night.Name,
            whole.Total,
            Agreement.Measure(blocks, matrix => matrix.Kappa),
            Cell.Percent(Agreement.Measure(blocks, matrix => matrix.Accuracy)));
        results.Add(Table.Of(night.Name, whole, StagingFigures.StageNames));
    }
}
