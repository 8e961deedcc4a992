using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Staging;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Staging;

/// <summary>Raw EEG of patients in Dublin, read and summarised as the product does.</summary>
internal static class Ucddb
{
    /// <summary>The only record with every stage. It is kept for the last test, and nothing is fitted to it.</summary>
    public const string WholeNight = "ucddb018";

    /// <summary>The other records, which have only their epochs of wake and N3.</summary>
    public static IReadOnlyList<ScoredNight> PartNights(string folder) =>
    [
        .. Directory.GetFiles(folder, "ucddb*.edf")
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Where(name => name != WholeNight)
            .Order(StringComparer.Ordinal)
            .Select(name => Score(folder, name, Load(folder, name))),
    ];

    public static Timeline Load(string folder, string name) =>
        new(NightLoader.Load(Path.Combine(folder, $"{name}.edf")).Epochs);

    /// <summary>Puts the laboratory's stages beside a record's epochs.</summary>
    public static ScoredNight Score(string folder, string name, Timeline timeline)
    {
        var epochs = new List<ScoredEpoch>();
        foreach ((int number, string line) in File.ReadLines(Path.Combine(folder, $"{name}_stage.txt")).Index())
        {
            if (Stage(line) is { } stage && StagingEpoch.Of(timeline.Epochs.ElementAtOrDefault(number)) is { } measures)
            {
                epochs.Add(new ScoredEpoch(number, stage, measures));
            }
        }

        return new ScoredNight(name, name, Lead.Central, epochs);
    }

    /// <summary>Stages 3 and 4 of Rechtschaffen and Kales are N3 today. Higher codes are not stages.</summary>
    public static SleepStage? Stage(string line) => line.Trim() switch
    {
        "0" => SleepStage.Wake,
        "1" => SleepStage.Rem,
        "2" => SleepStage.N1,
        "3" => SleepStage.N2,
        "4" or "5" => SleepStage.N3,
        _ => null,
    };
}
