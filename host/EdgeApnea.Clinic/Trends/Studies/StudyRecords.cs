namespace EdgeApnea.Clinic;

/// <summary>A study as the database has it.</summary>
/// <param name="Folder">The name of its <see cref="NightFolder"/>, which holds only signed documents.</param>
/// <param name="Assessment">As it was last written, whether or not that is signed. It states no treatment.</param>
/// <param name="Revision">Rises with every change to the assessment, and every signature.</param>
internal sealed record StudyRecord(
    long Id, long Patient, string Folder, StudyPeriod Period, Assessment Assessment, int Revision)
{
    public string Address => $"/studies/{Id}";
}

internal static class StudyRecords
{
    public static StudyRecord Get(Database database, long id) =>
        Where(database, $"id = {id}").SingleOrDefault() ?? throw ClinicException.Missing("study");

    /// <summary>The oldest first.</summary>
    public static List<StudyRecord> OfPatient(Database database, long patient) =>
        Where(database, $"patient = {patient}");

    /// <inheritdoc cref="OfPatient"/>
    public static List<StudyRecord> All(Database database) => Where(database, $"1");

    /// <summary>
    /// The patient's study that was never signed, which is added if there is none. It takes the nights after those
    /// of their other studies, or else all.
    /// </summary>
    public static StudyRecord Begin(Change change, long patient)
    {
        Database database = change.Database;
        PatientRecords.Get(database, patient);
        List<StudyRecord> earlier = OfPatient(database, patient);
        if (earlier.Find(study => StudyVersions.Of(database, study.Id) is []) is { } unsigned)
        {
            return unsigned;
        }

        DateOnly? last = earlier.Max(study => study.Period.Last);
        DateOnly? first = NightRecords.OfPatient(database, patient)
            .Where(night => night.Evening > last).Min(night => (DateOnly?)night.Evening);
        string folder = $"{Guid.NewGuid():N}";
        StudyRecord added = Get(database, database.Insert(
            $"INSERT INTO studies (patient, folder, first_evening) VALUES ({patient}, {folder}, {first})"));
        change.Audit($"Began study {added.Id}", patient, details: added.Period.InWords());
        return added;
    }

    public static void SetPeriod(Change change, StudyRecord study, StudyPeriod period)
    {
        if (period != study.Period)
        {
            change.Database.Run($"""
                UPDATE studies SET first_evening = {period.First}, last_evening = {period.Last} WHERE id = {study.Id}
                """);
            change.Audit($"Set the period of study {study.Id}", study.Patient, details: period.InWords());
        }
    }

    /// <summary>The study, unless it has changed since a page showed that revision.</summary>
    public static StudyRecord RequireCurrent(Database database, long id, int revision) =>
        Get(database, id) is var study && study.Revision == revision ? study : throw ClinicException.Stale("study");

    /// <summary>Returns the study's revision, which stays as it is where the assessment does.</summary>
    public static int Amend(Change change, long id, int revision, Func<Assessment, Assessment> amend)
    {
        StudyRecord study = RequireCurrent(change.Database, id, revision);
        Assessment amended = amend(study.Assessment) with { Treatment = null };
        if (amended == study.Assessment)
        {
            return revision;
        }

        amended.RequireWritableBy(change.Actor, study.Assessment);
        Store(change, id, amended);
        foreach ((string action, string details) in amended.ChangesSince(study.Assessment))
        {
            change.Audit($"{action} of study {id}", study.Patient, details: details);
        }

        return revision + 1;
    }

    /// <summary>Counts a change.</summary>
    public static void Store(Change change, long id, Assessment assessment) => change.Database.Run($"""
        UPDATE studies SET ({Assessment.Columns}) = ({assessment.Values()}), revision = revision + 1 WHERE id = {id}
        """);

    /// <summary>Its files go with the archive's other loose folders. Its nights stay.</summary>
    public static void Remove(Change change, StudyRecord study)
    {
        change.Database.Run(
            $"INSERT INTO loose_folders VALUES ({study.Folder}); DELETE FROM studies WHERE id = {study.Id}");
        change.Audit($"Deleted study {study.Id}", study.Patient);
    }

    private static List<StudyRecord> Where(Database database, Sql condition) => database.All(
        $"SELECT * FROM studies WHERE {condition} ORDER BY id",
        row => new StudyRecord(
            row.Get<long>("id"),
            row.Get<long>("patient"),
            row.Text("folder"),
            new(row.Maybe<DateOnly>("first_evening"), row.Maybe<DateOnly>("last_evening")),
            Assessment.Read(row),
            row.Get<int>("revision")));
}
