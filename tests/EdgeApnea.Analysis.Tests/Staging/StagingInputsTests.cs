using EdgeApnea.Analysis.Inference;
using EdgeApnea.Analysis.Staging;

namespace EdgeApnea.Analysis.Tests.Staging;

public class StagingInputsTests
{
    private readonly StagingEpoch[] _epochs =
    [
        .. SyntheticEeg.Summarise(SyntheticEeg.RedNoise(), 80, asEogToo: true).Select(epoch => StagingEpoch.Of(epoch)!),
    ];

    [Fact]
    public void Only_the_groups_asked_for_are_given() => Assert.Equal(
        [FeatureGroups.None, FeatureGroups.Bands, FeatureGroups.Eog],
        GroupsIn(StagingInputs.From(_epochs, FeatureGroups.Bands | FeatureGroups.Eog)));

    [Fact]
    public void A_group_that_one_epoch_lacks_is_hidden_in_all()
    {
        _epochs[1] = _epochs[1] with { Eog = null };

        Tensor inputs = StagingInputs.From(_epochs, FeatureGroups.Bands | FeatureGroups.Eog);

        Assert.Equal([FeatureGroups.None, FeatureGroups.Bands], GroupsIn(inputs));
    }

    [Fact]
    public void A_last_epoch_of_20_s_measures_as_a_whole_one()
    {
        (BrainMeasures whole, BrainMeasures partial) = (_epochs[1].Eeg, _epochs[2].Eeg);

        Assert.Equal(whole.Wavelet![^1].Entropy, partial.Wavelet![^1].Entropy, tolerance: 0.1);
        Assert.Equal(1, partial.Shape!.ZeroCrossings / whole.Shape!.ZeroCrossings, tolerance: 0.2);
    }

    private static IEnumerable<FeatureGroups> GroupsIn(Tensor inputs) => StagingInputs.Rows
        .Where((_, row) => inputs.Row(row).ToArray().Any(float.IsFinite))
        .Select(row => row.Group)
        .Distinct();
}
