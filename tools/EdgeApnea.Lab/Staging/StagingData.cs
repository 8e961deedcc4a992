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
        ScoredNight[] wavelet = [.. Tables("wavelet").Select(SleepEdf.Wavelet)];
        ScoredNight[] shapes = [.. Tables("time-features").Select(SleepEdf.TimeFeatures)];
        ScoredNight[] frontal = [.. Tables("band-power").Select(path => SleepEdf.BandPower(path, Lead.Frontal))];
        ScoredNight[] rear = [.. Tables("band-power").Select(path => SleepEdf.BandPower(path, Lead.Occipital))];
        IEnumerable<ScoredNight> joined = wavelet.Join(shapes, eeg => eeg.Name, eog => eog.Name, SleepEdf.WithEog);

        Wavelet = new("wavelet", wavelet, FeatureGroups.Spectrum, 3);
        BandPower = new("band-power", [.. frontal.Select(night => night.TrimWake())], FeatureGroups.Bands, 2);
        Occipital = new("pz-oz", [.. rear.Select(night => night.TrimWake())], FeatureGroups.Bands, 3);
        OccipitalDaytime = new("pz-oz-daytime", [.. rear.Select(night => night.Daytime())], FeatureGroups.Bands, 1);
        Central = new("ucddb", Ucddb.PartNights(workspace.Find("ucddb")), FeatureGroups.Spectrum, 1.5f);
        TimeFeatures = new("time-features", shapes, FeatureGroups.Shape | FeatureGroups.Eog, 1);
        WithEog = new("with-eog", [.. joined], FeatureGroups.Spectrum | FeatureGroups.Eog, 1);

        IEnumerable<string> Tables(string set) =>
            Directory.GetFiles(workspace.Find($"sleep-edf/{set}"), "S?????*.csv.gz").Order(StringComparer.Ordinal);
    }

    public NightSet Wavelet { get; }

    public NightSet BandPower { get; }

    public NightSet Occipital { get; }

    public NightSet OccipitalDaytime { get; }

    public NightSet Central { get; }

    public NightSet TimeFeatures { get; }

    /// <summary>What the product has of a night with EOG, on the epochs that <see cref="TimeFeatures"/> has.</summary>
    public NightSet WithEog { get; }

    public IReadOnlyList<NightSet> Sets =>
        [Wavelet, BandPower, Occipital, OccipitalDaytime, Central, TimeFeatures, WithEog];
}
