using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <param name="Identifier">The clinic's own number for them.</param>
internal sealed record PatientRecord(long Id, string Name, string? Identifier, DateOnly? Born)
{
    public Patient ForDocuments => new(Name, Identifier, Born);

    public string InWords => string.Join(", ", new[] { Name, Identifier, Born?.InWords() }.OfType<string>());
}

internal static class PatientRecords
{
    public static PatientRecord Get(Database database, long id) =>
        database.All($"SELECT * FROM patients WHERE id = {id}", Read).SingleOrDefault()
        ?? throw ClinicException.Missing("patient");

    public static List<PatientRecord> All(Database database) => database.All($"SELECT * FROM patients", Read);

    public static (List<PatientRecord> Patients, Paging Paging) Search(Database database, string query, int? page)
    {
        var search = new SearchQuery(query);
        Sql found = $"patients p WHERE {search.FindsPatient}";
        var paging = Paging.Of(page, database.Number($"SELECT count(*) FROM {found}"));
        return (database.All($"SELECT * FROM {found} ORDER BY {search.Rank}, search {paging.Limit}", Read), paging);
    }

    /// <param name="patient">Its id is ignored.</param>
    public static long Add(Change change, PatientRecord patient)
    {
        RequireDistinct(change.Database, patient with { Id = 0 });
        long id = change.Database.Insert($"""
            INSERT INTO patients (name, identifier, born, search)
            VALUES ({patient.Name}, {patient.Identifier}, {patient.Born}, {WordsOf(patient)})
            """);
        change.Audit("Added a patient", id, details: patient.InWords);
        return id;
    }

    /// <summary>Their reports name them, so each that is signed gets a new version to be signed.</summary>
    public static void Update(Change change, PatientRecord patient)
    {
        PatientRecord before = Get(change.Database, patient.Id);
        if (before == patient)
        {
            return;
        }

        RequireDistinct(change.Database, patient);
        change.Database.Run($"""
            UPDATE patients
            SET name = {patient.Name}, identifier = {patient.Identifier}, born = {patient.Born},
                search = {WordsOf(patient)}
            WHERE id = {patient.Id}
            """);
        change.Audit("Changed a patient's details", patient.Id, details: $"From {before.InWords} to {patient.InWords}");
        ReportVersions.ReopenAll(change, patient.Id);
    }

    public static int RevisionOf(Database database, long id) =>
        (int)(database.Number($"SELECT revision FROM patients WHERE id = {id}")
              ?? throw ClinicException.Missing("patient"));

    /// <summary>Counts a change to a patient, unless there has been another since a page showed them.</summary>
    /// <param name="shown">That page's revision; null where its form has none.</param>
    public static void CountChange(Change change, long id, int? shown)
    {
        if (shown is not null && shown != RevisionOf(change.Database, id))
        {
            throw ClinicException.Stale("patient’s record");
        }

        change.Database.Run($"UPDATE patients SET revision = revision + 1 WHERE id = {id}");
    }

    public static void RequireDistinct(Database database, PatientRecord patient)
    {
        if (database.Text($"SELECT name FROM patients WHERE identifier = {patient.Identifier} AND id != {patient.Id}")
            is { } other)
        {
            throw ClinicException.Conflict($"That patient ID belongs to {other} already.");
        }

        if (database.Number($"SELECT id FROM patients WHERE search = {WordsOf(patient)} AND id != {patient.Id}") > 0)
        {
            throw ClinicException.Conflict(
                "There is a patient with these very details. If this is another person, give a patient ID.");
        }
    }

    private static string WordsOf(PatientRecord patient) =>
        SearchText.Of(patient.Name, patient.Identifier, $"{patient.Born:O}");

    private static PatientRecord Read(Row row) =>
        new(row.Get<long>("id"), row.Text("name"), row.MaybeText("identifier"), row.Maybe<DateOnly>("born"));
}
