using System.IO.Compression;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Staging;
using nietras.SeparatedValues;

namespace EdgeApnea.Lab.Staging;

/// <summary>Three tables of features that others computed from Sleep-EDF, read as the summariser gives them.</summary>
internal static class SleepEdf
{
    private static readonly string[] Levels = ["A5", "D5", "D4", "D3", "D2", "D1"];

    // The wavelet table has neither variance, mobility nor Welch densities, but they follow from what it has. The
    // constants belong to the transforms and owe nothing to the stages. The last two sets were matched on the 19
    // nights that also have band powers.
    private static readonly double[] VarianceByLevel = [1 / 32.0, 1 / 32.0, 1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0];
    private static readonly double[] MobilitySquaredByLevel = [0.0017, 0.0194, 0.0518, 0.2498, 0.8365, 3.4965];
    private static readonly BandDensities EffectiveHertz = new(4.27, 4.35, 5.13, 16.12, 14.44);

    private delegate T RowReader<T>(SepReader.Row row);

    /// <summary>SC401 of SC4012E0, which is that person's second night.</summary>
    public static string Person(string nightName) => nightName[..5];

    /// <summary>A night of band powers, with the waking day around it.</summary>
    public static ScoredNight BandPower(string path, Lead lead) =>
        Read(path, lead, row => new(Bands(row, lead == Lead.Frontal ? "FpzCz" : "PzOz")));

    /// <summary>A night of Fpz-Cz with wavelet levels and band powers.</summary>
    public static ScoredNight Wavelet(string path) => Read(path, Lead.Frontal, row => new(Spectrum(row)));

    /// <summary>A night of the shapes of Fpz-Cz and EOG, less the last epoch of every run of one stage.</summary>
    public static ScoredNight TimeFeatures(string path) =>
        Read(path, Lead.Frontal, row => new(Shape(row, "FpzCz"), Shape(row, "EOG")));

    /// <summary>Some columns of any of the tables, as they are.</summary>
    public static List<(int Number, SleepStage Stage, double[] Values)> Columns(string path, string[] names) =>
        Rows(path, row => (Epoch(row), Stage(row), row[names].ParseToArray<double>()));

    /// <summary>The epochs that the two share, with the EEG of the first and the EOG of the second.</summary>
    public static ScoredNight WithEog(ScoredNight wavelet, ScoredNight timeFeatures) => wavelet with
    {
        Epochs =
        [
            .. wavelet.Epochs.Join(
                timeFeatures.Epochs,
                epoch => epoch.Number,
                epoch => epoch.Number,
                (eeg, eog) => eeg with { Measures = eeg.Measures with { Eog = eog.Measures.Eog } }),
        ],
    };

    /// <summary>These levels, with the variance and mobility that they add up to.</summary>
    public static BrainMeasures FromLevels(WaveletLevel[] levels)
    {
        double[] variances = [.. levels.Zip(VarianceByLevel, (level, share) => level.Power * share)];
        double variance = variances.Sum();
        double slopeVariance = variances.Zip(MobilitySquaredByLevel, (part, factor) => part * factor).Sum();
        return new BrainMeasures(variance, variance > 0 ? Math.Sqrt(slopeVariance / variance) : 0) { Wavelet = levels };
    }

    private static ScoredNight Read(string path, Lead lead, RowReader<StagingEpoch> measures)
    {
        string name = Path.GetFileName(path)[..6];
        return new ScoredNight(
            name, Person(name), lead, Rows(path, row => new ScoredEpoch(Epoch(row), Stage(row), measures(row))));
    }

    private static List<T> Rows<T>(string path, RowReader<T> read)
    {
        try
        {
            using SepReader table = Sep.Reader().From(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
            var epochs = new List<T>();
            foreach (SepReader.Row row in table)
            {
                epochs.Add(read(row));
            }

            return epochs.Count > 0 ? epochs : throw new InvalidDataException("It has no epochs.");
        }
        catch (Exception failure) when (failure is InvalidDataException or FormatException or KeyNotFoundException)
        {
            throw new LabException($"{path} is not the table of features that was expected. {failure.Message}");
        }
    }

    private static int Epoch(SepReader.Row row) => row["epoch"].Parse<int>();

    private static SleepStage Stage(SepReader.Row row) => row["stage"].Span switch
    {
        "W" => SleepStage.Wake,
        "N1" => SleepStage.N1,
        "N2" => SleepStage.N2,
        "N3" => SleepStage.N3,
        "R" => SleepStage.Rem,
        var label => throw new FormatException($"\"{label}\" is not a stage."),
    };

    private static BrainMeasures Bands(SepReader.Row row, string channel)
    {
        double variance = Number(row, $"{channel}_variance");
        return new BrainMeasures(variance, Math.Sqrt(Number(row, $"{channel}_diff_variance") / variance))
        {
            Bands = new BandDensities(
                Number(row, $"{channel}_delta"),
                Number(row, $"{channel}_theta"),
                Number(row, $"{channel}_alpha"),
                Number(row, $"{channel}_beta"),
                Number(row, $"{channel}_gamma")),
        };
    }

    /// <summary>A level's variance stands for its mean square, since the summariser removes the offset.</summary>
    private static BrainMeasures Spectrum(SepReader.Row row)
    {
        var levels = new WaveletLevel[Levels.Length];
        for (int i = 0; i < levels.Length; i++)
        {
            levels[i] = new WaveletLevel(Number(row, $"{Levels[i]}_variance"), Number(row, $"{Levels[i]}_entropy"));
        }

        BrainMeasures eeg = FromLevels(levels);
        return eeg with
        {
            Bands = new BandDensities(
                Number(row, "rel_delta") * eeg.Variance / EffectiveHertz.Delta,
                Number(row, "rel_theta") * eeg.Variance / EffectiveHertz.Theta,
                Number(row, "rel_alpha") * eeg.Variance / EffectiveHertz.Alpha,
                Number(row, "rel_beta") * eeg.Variance / EffectiveHertz.Beta,
                Number(row, "rel_gamma") * eeg.Variance / EffectiveHertz.Gamma),
        };
    }

    private static BrainMeasures Shape(SepReader.Row row, string channel) =>
        new(Math.Pow(Number(row, $"{channel}_std"), 2), Number(row, $"{channel}_hjorth_mobility"))
        {
            Shape = new WaveShape(
                Number(row, $"{channel}_iqr"),
                Number(row, $"{channel}_skew"),
                Number(row, $"{channel}_kurtosis") + 3,
                Number(row, $"{channel}_zero_crossings"),
                Number(row, $"{channel}_hjorth_complexity"),
                Number(row, $"{channel}_higuchi"),
                Number(row, $"{channel}_petrosian"),
                Number(row, $"{channel}_hist_entropy5"),
                Number(row, $"{channel}_hist_entropy30")),
        };

    private static double Number(SepReader.Row row, string column) => row[column].Parse<double>();
}
