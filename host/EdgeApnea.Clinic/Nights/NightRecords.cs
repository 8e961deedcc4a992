namespace EdgeApnea.Clinic;

internal static class NightRecords
{
    /// <summary>Every night, as n, with its patient, as p, its results and the study that covers it.</summary>
    public static Sql Joined =>
        $"nights n LEFT JOIN patients p ON p.id = n.patient {NightResults.Joins} {SignedNights.Join}";

    /// <summary>That of night n: its recording's, or else the one that its latest version was given by hand.</summary>
    public static Sql Start => $"""
        coalesce(
            n.start,
            (SELECT datetime(corrections ->> 'start') FROM versions WHERE night = n.id AND number = n.version))
        """;

    public static NightRecord Get(Database database, long id) =>
        Where(database, $"n.id = {id}").SingleOrDefault() ?? throw ClinicException.Missing("night");

    public static NightRecord? WithIdentity(Database database, Guid identity) =>
        Where(database, $"n.identity = {identity}").SingleOrDefault();

    /// <summary>The oldest first.</summary>
    public static List<NightRecord> OfPatient(Database database, long patient) =>
        Where(database, $"n.patient = {patient} ORDER BY coalesce({Start}, n.added_at), n.id");

    /// <summary>The patient's other nights that share some of its time.</summary>
    public static List<NightRecord> Overlapping(Database database, NightRecord night) =>
        (night.Patient is null ? [] : OfPatient(database, night.Patient.Id)).FindAll(other => other.Id != night.Id
            && other.Start < night.Start?.AddSeconds(night.Seconds)
            && night.Start < other.Start?.AddSeconds(other.Seconds));

    public static List<NightRecord> Where(Database database, Sql condition) => database.All(
        $"""
        SELECT n.*, {Start} AS known_start, p.name AS patient_name, p.identifier, p.born,
            {NightResults.Columns}, {FileRecords.IsDamaged} AS damaged, {Assessment.Columns},
            {SignedNights.Columns}, {SignedNights.IsListed} AS listed
        FROM {Joined} JOIN versions v ON v.night = n.id AND v.number = n.version WHERE {condition}
        """,
        Read);

    public static bool WasDeleted(Database database, Guid identity) =>
        database.Number($"SELECT 1 FROM deleted_nights WHERE identity = {identity}") is not null;

    /// <summary>Adds a night with its first version, from all of the record that a new night can have.</summary>
    public static long Add(Change change, NewNight night)
    {
        RecordingFacts recording = night.Recording;
        long id = change.Database.Insert($"""
            INSERT INTO nights
                (patient, folder, file, name, reading, identity, origin, start, seconds, added_at, search)
            VALUES (
                {night.Patient}, {night.Folder}, {night.File}, {recording.Name},
                {StoredJson.Write(night.Reading, night.Joined)}, {night.Identity}, {recording.Origin},
                {recording.Start}, {night.Seconds}, {change.Now}, {SearchText.Of(recording.Name)})
            """);
        change.Database.Run($"""
            INSERT INTO versions (night, number, corrections, interpretation)
            VALUES ({id}, 1, {StoredJson.Write(Corrections.None)}, '');
            DELETE FROM deleted_nights WHERE identity = {night.Identity};
            DELETE FROM loose_folders WHERE folder = {night.Folder}
            """);
        NightResults.SetCurrent(change, id, night.Result);
        change.Audit("Added a night", night.Patient, id, string.Join(", ", night.Joined.Prepend(night.File)));
        return id;
    }

    /// <summary>It stays new for the physicians when somebody else only looks.</summary>
    public static void MarkOpened(Archive archive, Actor actor, NightRecord night)
    {
        if (actor.Signs && night.Status == NightStatus.New)
        {
            archive.TryWrite(actor, change => change.Database.Run($"""
                UPDATE nights SET status = {NightStatus.InReview} WHERE id = {night.Id} AND status = {night.Status}
                """));
        }

        archive.Note(actor, "Opened a night", night.Patient?.Id, night.Id);
    }

    public static void SetNote(Change change, long id, string note)
    {
        NightRecord night = Get(change.Database, id);
        if (note == night.Note)
        {
            return;
        }

        // It is printed on the report.
        ReportVersions.Relabel(change, night);
        StoreNote(change, night, note);
        change.Audit(Writing.Note, night.Patient?.Id, id, note);
    }

    /// <summary>Without counting or auditing the change.</summary>
    public static void StoreNote(Change change, NightRecord night, string note) => change.Database.Run(
        $"UPDATE nights SET note = {note}, search = {SearchText.Of(night.Name, note)} WHERE id = {night.Id}");

    /// <summary>Files a night that has no patient, and leaves any other where it is.</summary>
    public static void Assign(Change change, long id, long patient) =>
        Filing.Move(change, id, Get(change.Database, id).Patient?.Id ?? patient);

    private static NightRecord Read(Row row) => new()
    {
        Id = row.Get<long>("id"),
        Patient = row.Maybe<long>("patient") is long patient
            ? new(patient, row.Text("patient_name"), row.MaybeText("identifier"), row.Maybe<DateOnly>("born"))
            : null,
        Folder = row.Text("folder"),
        File = row.Text("file"),
        Joined = StoredJson.JoinedFiles(row.Text("reading")),
        Name = row.Text("name"),
        Reading = StoredJson.ReadOptions(row.Text("reading")),
        Identity = row.Maybe<Guid>("identity"),
        Origin = row.Named<RecordingOrigin>("origin"),
        Start = row.Maybe<DateTime>("known_start"),
        MayBeDated = row.MaybeText("start") is null,
        AddedAt = row.Get<DateTimeOffset>("added_at"),
        Seconds = row.Get<int>("seconds"),
        Note = row.Text("note"),
        Additions = row.Get<int>("additions"),
        Assessment = Assessment.Read(row),
        Revision = row.Get<int>("revision"),
        Version = row.Get<int>("version"),
        Status = row.Named<NightStatus>("status"),
        Current = NightResults.Read(row, prefix: "")?.Under(Assessment.Read(row)),
        Signed = NightResults.Read(row, prefix: "signed_"),
        IsDamaged = row.Get<bool>("damaged"),
        IsUnreadable = row.Get<bool>("unreadable"),
        Cover = SignedNights.Read(row),
        IsInSignedStudy = row.Get<bool>("listed"),
    };
}
