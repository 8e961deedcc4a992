using System.IO.Compression;
using System.Text;
using EdgeApnea.Analysis.Inference;
using EdgeApnea.Analysis.Staging;
using EdgeApnea.Lab.Staging;
using EdgeApnea.Recordings;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Tests.Staging;

public class SleepEdfTests
{
    [Fact]
    public void The_table_of_band_powers_reads_as_the_summariser_measures()
    {
        Night raw = NightLoader.Load(RealData.Find("sleep-edf/raw-wake/SC4012E0.edf"));
        StagingEpoch[] summarised = [.. raw.Epochs.Select(epoch => StagingEpoch.Of(epoch)!)];
        ScoredNight table = SleepEdf.BandPower(Table("band-power"), Lead.Occipital);

        // The table has its variance from before the high-pass, which takes out a few percent.
        Assert.InRange(WorstMedianDifference(summarised, [.. table.Measures.Take(summarised.Length)]), 0, 0.1);
    }

    [Fact]
    public void Band_powers_derived_from_the_wavelet_table_match_those_measured()
    {
        ScoredNight derived = SleepEdf.Wavelet(Table("wavelet"));
        ScoredNight measured = SleepEdf.BandPower(Table("band-power"), Lead.Frontal).TrimWake();

        Assert.Equal(measured.Epochs.Select(epoch => epoch.Stage), derived.Epochs.Select(epoch => epoch.Stage));
        Assert.InRange(WorstMedianDifference(derived.Measures, measured.Measures), 0, 0.3);
    }

    [Fact]
    public void Both_nights_of_a_person_are_that_person() =>
        Assert.Equal(["SC401", "SC401", "ST701"], "SC4011E0 SC4012E0 ST7011J0".Split().Select(SleepEdf.Person));

    [Theory]
    [InlineData("epoch,stage\n", "It has no epochs.")]
    [InlineData("epoch,stage\n0,N4\n", "\"N4\" is not a stage.")]
    public void Another_table_is_refused(string text, string reason)
    {
        using var folder = new ScratchFolder();
        string path = folder["SC4001E0.csv.gz"];
        using (var file = new GZipStream(File.Create(path), CompressionLevel.Fastest))
        {
            file.Write(Encoding.UTF8.GetBytes(text));
        }

        var failure = Assert.Throws<LabException>(() => SleepEdf.Wavelet(path));

        Assert.Equal($"{path} is not the table of features that was expected. {reason}", failure.Message);
    }

    private static string Table(string set) => RealData.Find($"sleep-edf/{set}/SC4012E0.csv.gz");

    /// <summary>In binary logarithms, over the variances and band powers.</summary>
    private static double WorstMedianDifference(IReadOnlyList<StagingEpoch> first, IReadOnlyList<StagingEpoch> second)
    {
        Tensor a = StagingInputs.From(first, FeatureGroups.Bands);
        Tensor b = StagingInputs.From(second, FeatureGroups.Bands);
        return StagingInputs.Rows.Index()
            .Where(row => FeatureGroups.Bands.HasFlag(row.Item.Group))
            .Max(row => a.Row(row.Index).ToArray().Zip(b.Row(row.Index).ToArray(), (x, y) => Math.Abs(x - y)).Median());
    }
}
