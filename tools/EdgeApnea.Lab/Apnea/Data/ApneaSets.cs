using EdgeApnea.Analysis;
using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Apnea;

/// <summary>Reads the three public sets that have apnea marked in time.</summary>
internal sealed class ApneaSets(Workspace workspace)
{
    public const string Hugcdn = "hugcdn-oxi";
    public const string ApneaEcg = "apnea-ecg";
    public const string Slpdb = "slpdb";

    public const string Credits =
        "Trained on the APNEA HRV+SPO2 DATASET (Juliá-Serdá, Navarro-Esteva and Ravelo-García, 2023; "
        + "doi:10.17632/cdxs63gdzc.1; CC BY 4.0), the Apnea-ECG Database (Penzel, Moody, Mark, Goldberger and Peter, "
        + "2000; doi:10.13026/C23W2R; ODC-By 1.0) and the MIT-BIH Polysomnographic Database (Ichimaru and Moody, "
        + "1999; doi:10.13026/C23K5S; ODC-By 1.0). The last two are from PhysioNet (Goldberger and others, 2000).";

    public ScoredNight[] Read() =>
    [
        .. from set in (string[])[Hugcdn, ApneaEcg, Slpdb]
           from record in RecordRow.ReadAll(ListOf(set))
           where set != Slpdb || record["has_apnea_labels"] == "1"
           select Read(set, record),
    ];

    public ScoredNight Read(string set, string name) => Read(set, Record(set, name));

    public RecordRow Record(string set, string name) => RecordRow.Read(ListOf(set), name);

    public Timeline Summarise(string record) => new(NightLoader.Load(workspace.Find($"{record}.hea")).Epochs);

    private ScoredNight Read(string set, RecordRow record) => set switch
    {
        Hugcdn => ReadHugcdn(record),
        ApneaEcg => ReadApneaEcg(record),
        _ => ReadSlpdb(record),
    };

    /// <summary>A minute is apnea if either of its halves is marked, and each event marks about one half.</summary>
    private ScoredNight ReadHugcdn(RecordRow record)
    {
        string name = record.Name;
        Timeline night = Summarise($"{Hugcdn}/{name}");
        bool?[] halves = Labels($"{Hugcdn}/{name}.apn30", night, stretchSeconds: 30);
        bool?[] minutes = Labels($"{Hugcdn}/{name}.apn", night, stretchSeconds: 60);
        double index = 120 * halves.OfType<bool>().Average(marked => marked ? 1.0 : 0);
        return new ScoredNight(Hugcdn, name, name, record["group"], night, minutes, index) { HalfMinutes = halves };
    }

    /// <summary>Whole runs of disordered breathing are marked. Eight of the nights are there again with SpO2.</summary>
    private ScoredNight ReadApneaEcg(RecordRow record)
    {
        string name = record.Name;
        bool hasSpo2 = File.Exists(Path.Combine(workspace.Find($"{ApneaEcg}/with-spo2"), $"{name}.hea"));
        Timeline night = Summarise(hasSpo2 ? $"{ApneaEcg}/with-spo2/{name}" : $"{ApneaEcg}/{name}");
        bool?[] minutes = Labels($"{ApneaEcg}/{name}.apn", night, stretchSeconds: 60);
        double ahi = record.Number("ahi");
        return new ScoredNight(ApneaEcg, name, record["cv_group"], record["split"], night, minutes, ahi);
    }

    /// <summary>The note of each 30 s gives the stage, and then the events.</summary>
    private ScoredNight ReadSlpdb(RecordRow record)
    {
        string name = record.Name;
        Timeline night = Summarise($"{Slpdb}/{name}");
        int?[] events = Place($"{Slpdb}/{name}.st", night, stretchSeconds: 30, CountEvents);
        bool?[] minutes = [.. events.Chunk(2).Select(pair => pair.Contains(null) ? null : (bool?)(pair.Sum() > 0))];
        return new ScoredNight(Slpdb, name, record["subject"], "", night, minutes, 120 * events.Average()!.Value);

        static int CountEvents(WfdbAnnotation mark) =>
            mark.Note.Split(' ').Count(word => PublicCohorts.SlpdbEvent(word) != Breathing.None);
    }

    private bool?[] Labels(string file, Timeline night, int stretchSeconds) =>
        Place(file, night, stretchSeconds, mark => mark.Symbol == "A");

    /// <summary>One value for each stretch of the night, from annotations that stand at the start of theirs.</summary>
    private T?[] Place<T>(string file, Timeline night, int stretchSeconds, Func<WfdbAnnotation, T> value)
        where T : struct
    {
        var values = new T?[(night.DurationSeconds + stretchSeconds - 1) / stretchSeconds];
        foreach (WfdbAnnotation mark in WfdbAnnotationFile.Read(workspace.Find(file)))
        {
            int stretch = (int)Math.Round(mark.Seconds / stretchSeconds);
            if (stretch < values.Length)
            {
                values[stretch] = value(mark);
            }
        }

        return values;
    }

    private string ListOf(string set) => workspace.Find($"{set}/records.csv");
}
