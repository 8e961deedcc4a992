using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Apnea;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Cohorts;

/// <summary>The public sets that have signals, in the form of a researcher's own cohort.</summary>
internal sealed class PublicCohorts(Workspace workspace)
{
    private const int EpochSeconds = 30;

    /// <summary>A shorter overlap leaves it open whether an epoch has the event.</summary>
    private const int LeastOverlapSeconds = 10;

    /// <summary>Its groups are the publisher's a, b and c.</summary>
    public Cohort ApneaEcgWithSpo2() => Of(
        "apnea-ecg",
        record => Path.Join(workspace.Find("apnea-ecg/with-spo2"), $"{record.Name}.hea") is var path
            && File.Exists(path) ? new Member(path, record["cv_group"], record.Name[..1], Minutes(path)) : null);

    public Cohort Hugcdn() => Of("hugcdn-oxi", record =>
    {
        string path = workspace.Find($"hugcdn-oxi/{record.Name}.hea");
        return new Member(path, record.Name, record["group"], Minutes(path));
    });

    public Cohort Slpdb() => Of("slpdb", record => record["has_apnea_labels"] != "1" ? null : new Member(
        workspace.Find($"slpdb/{record.Name}.hea"),
        record["subject"],
        "",
        [.. WfdbAnnotationFile.Read(workspace.Find($"slpdb/{record.Name}.st")).Select(SlpdbEpoch)]));

    public Cohort Ucddb()
    {
        ILookup<string, RecordRow> events =
            RecordRow.ReadAll(workspace.Find("ucddb/events.csv")).ToLookup(row => row.Name);
        return Of("ucddb", record =>
        {
            (double from, double to) =
                (record.Number("events_known_from_epoch"), record.Number("events_known_to_epoch"));
            (double, double, string)[] marked =
                [.. events[record.Name].Select(row => (row.Number("start_s"), row.Number("duration_s"), row["type"]))];
            return new Member(workspace.Find($"ucddb/{record.Name}.edf"), record.Name, "",
            [
                .. File.ReadLines(workspace.Find($"ucddb/{record.Name}_stage.txt")).Select((line, epoch) => new Scored(
                    epoch * EpochSeconds,
                    epoch >= from && epoch < to ? UcddbEvent(marked, epoch * EpochSeconds) : null,
                    Staging.Ucddb.Stage(line))),
            ]);
        });
    }

    private static Scored[] Minutes(string header) =>
    [
        .. WfdbAnnotationFile.Read(Path.ChangeExtension(header, "apn")).Select(mark =>
            new Scored(Math.Round(mark.Seconds), mark.Symbol == "A" ? Breathing.Apnea : Breathing.None, null)),
    ];

    /// <summary>An epoch with events of two kinds has no one label.</summary>
    private static Scored SlpdbEpoch(WfdbAnnotation mark)
    {
        string[] words = mark.Note.Split(' ');
        Breathing[] kinds =
        [
            .. words.Select(word => word switch
            {
                "H" or "HA" => Breathing.Hypopnea,
                "OA" or "X" => Breathing.Obstructive,
                "CA" or "CAA" => Breathing.Central,
                _ => Breathing.None,
            }).Where(kind => kind != Breathing.None).Distinct().DefaultIfEmpty(Breathing.None),
        ];
        SleepStage? stage = words[0] is [char code] ? Hypnograms.Stage(code) : null;
        return new(Math.Round(mark.Seconds), kinds is [var only] ? only : null, stage);
    }

    private static Breathing? UcddbEvent((double Start, double Seconds, string Type)[] events, int start)
    {
        (double overlap, string type) = events
            .Select(each =>
                (Math.Min(each.Start + each.Seconds, start + EpochSeconds) - Math.Max(each.Start, start), each.Type))
            .Append((0, ""))
            .Max();
        return overlap <= 0 ? Breathing.None : overlap < LeastOverlapSeconds ? null : type switch
        {
            "APNEA-O" => Breathing.Obstructive,
            "APNEA-C" => Breathing.Central,
            "APNEA-M" => Breathing.Mixed,
            "HYP-O" or "HYP-C" or "HYP-M" => Breathing.Hypopnea,
            _ => null,
        };
    }

    private Cohort Of(string set, Func<RecordRow, Member?> member) =>
        new(set, [.. RecordRow.ReadAll(workspace.Find($"{set}/records.csv")).Select(member).OfType<Member>()]);
}
