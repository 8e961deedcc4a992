using EdgeApnea.Analysis.Staging;

namespace EdgeApnea.Lab.Staging;

/// <summary>Nights of one source, and how training uses them.</summary>
/// <param name="Weight">How often each night is drawn, against a night of another set.</param>
internal sealed record NightSet(string Name, IReadOnlyList<ScoredNight> Nights, FeatureGroups Groups, float Weight);

/// <summary>All that the stager learns from. Most people are in several sets.</summary>
internal sealed class StagingData
{
    public StagingData(Workspace workspace)
    {
        string bandPower = workspace.Find("sleep-edf/band-power");
        string ucddb = workspace.Find("ucddb");
        Wavelet = new("wavelet", SleepEdf.Wavelet(workspace.Find("sleep-edf/wavelet")), FeatureGroups.Spectrum, 3);
        BandPower = new("band-power", SleepEdf.BandPower(bandPower, Lead.Frontal), FeatureGroups.Bands, 2);
        Occipital = new("pz-oz", SleepEdf.BandPower(bandPower, Lead.Occipital), FeatureGroups.Bands, 3);
        Central = new(
            "ucddb", [.. Ucddb.PartNights(ucddb).Select(name => Ucddb.Read(ucddb, name))], FeatureGroups.Spectrum, 1.5f);

        IReadOnlyList<ScoredNight> shapes = SleepEdf.TimeFeatures(workspace.Find("sleep-edf/time-features"));
        IEnumerable<ScoredNight> joined =
            Wavelet.Nights.Join(shapes, night => night.Name, night => night.Name, SleepEdf.WithEog);
        TimeFeatures = new("time-features", shapes, FeatureGroups.Shape | FeatureGroups.Eog, 1);
        WithEog = new("with-eog", [.. joined], FeatureGroups.Spectrum | FeatureGroups.Eog, 1);
    }

    public NightSet Wavelet { get; }

    public NightSet BandPower { get; }

    public NightSet Occipital { get; }

    public NightSet Central { get; }

    public NightSet TimeFeatures { get; }

    /// <summary>What the product has of a night with EOG, on the epochs that <see cref="TimeFeatures"/> has.</summary>
    public NightSet WithEog { get; }

    public IReadOnlyList<NightSet> Sets => [Wavelet, BandPower, Occipital, Central, TimeFeatures, WithEog];
}
