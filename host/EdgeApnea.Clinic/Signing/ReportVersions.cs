namespace EdgeApnea.Clinic;

/// <summary>A draft of a night's report, or one that is signed and so never changes.</summary>
/// <param name="Physician">Null, like all that follows it, for a draft.</param>
/// <param name="SignedAhi">As it stands in the signed report.</param>
internal sealed record ReportVersion(
    int Number,
    Corrections Corrections,
    Assessment Assessment,
    string? Physician,
    DateTimeOffset? SignedAt,
    double? SignedAhi,
    ReportFacts? Facts)
{
    public bool IsSigned => SignedAt is not null;
}

internal static class ReportVersions
{
    /// <summary>The oldest first. Only the last can be a draft.</summary>
    public static List<ReportVersion> Of(Database database, long night) =>
        database.All($"SELECT * FROM versions WHERE night = {night} ORDER BY number", Read);

    public static ReportVersion Get(Database database, long night, int number) =>
        database.All($"SELECT * FROM versions WHERE night = {night} AND number = {number}", Read).SingleOrDefault()
        ?? throw ClinicException.Missing("version");

    /// <summary>The night, unless it has changed since a page showed that revision.</summary>
    public static NightRecord RequireCurrent(Database database, long night, int revision) =>
        NightRecords.Get(database, night) is var record && record.Revision == revision
            ? record
            : throw ClinicException.Stale("night");

    /// <summary>
    /// Counts a change to the night. Returns the number of its draft, which a signed night first gets.
    /// </summary>
    public static int Reopen(Change change, NightRecord night)
    {
        int draft = night.Status == NightStatus.Signed ? night.Version + 1 : night.Version;
        if (draft > night.Version)
        {
            change.Database.Run($"""
                INSERT INTO versions (night, number, corrections, {Assessment.Columns})
                SELECT night, {draft}, corrections, {Assessment.Columns} FROM versions
                WHERE night = {night.Id} AND number = {night.Version};
                UPDATE nights SET version = {draft} WHERE id = {night.Id}
                """);
            change.Audit($"Began version {draft}", night.Patient?.Id, night.Id);
        }

        change.Database.Run(
            $"UPDATE nights SET revision = revision + 1, status = {NightStatus.InReview} WHERE id = {night.Id}");
        return draft;
    }

    /// <summary>The same for a change of its label, after which a night that is still new stays so.</summary>
    public static int Relabel(Change change, NightRecord night)
    {
        if (night.Status != NightStatus.New)
        {
            return Reopen(change, night);
        }

        change.Database.Run($"UPDATE nights SET revision = revision + 1 WHERE id = {night.Id}");
        return night.Version;
    }

    /// <summary>After a change to what reports say of a patient. A night that is still new stays so.</summary>
    public static void ReopenAll(Change change, long patient) =>
        NightRecords.Where(change.Database, $"n.patient = {patient} AND n.status != {NightStatus.New}")
            .ForEach(night => Reopen(change, night));

    public static void SetCorrections(Change change, NightRecord night, Corrections corrections) =>
        change.Database.Run($"""
            UPDATE versions SET corrections = {StoredJson.Write(corrections)}
            WHERE night = {night.Id} AND number = {Reopen(change, night)}
            """);

    /// <summary>Returns the night's revision, which stays as it is where the assessment does.</summary>
    public static int Amend(Change change, long id, int revision, Func<Assessment, Assessment> amend)
    {
        NightRecord night = RequireCurrent(change.Database, id, revision);
        Assessment amended = amend(night.Assessment);
        if (amended == night.Assessment)
        {
            return revision;
        }

        amended.RequireWritableBy(change.Actor, night.Assessment);
        Store(change, id, Reopen(change, night), amended);
        foreach ((string action, string details) in amended.ChangesSince(night.Assessment))
        {
            change.Audit(action, night.Patient?.Id, id, details);
        }

        return revision + 1;
    }

    public static void Store(Change change, long night, int draft, Assessment assessment) => change.Database.Run($"""
        UPDATE versions SET ({Assessment.Columns}) = ({assessment.Values()}) WHERE night = {night} AND number = {draft}
        """);

    private static ReportVersion Read(Row row) => new(
        row.Get<int>("number"),
        StoredJson.Corrections(row.Text("corrections")),
        Assessment.Read(row),
        row.MaybeText("physician"),
        row.Maybe<DateTimeOffset>("signed_at"),
        row.Maybe<double>("signed_ahi"),
        row.MaybeText("facts") is { } facts ? StoredJson.Facts(facts) : null);
}
