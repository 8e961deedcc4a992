namespace EdgeApnea.Clinic;

/// <summary>A signed report of a study, which never changes.</summary>
/// <param name="SignedAhi">As it stands in the report; null where that has no finding.</param>
internal sealed record StudyVersion(
    int Number, Assessment Assessment, string Physician, DateTimeOffset SignedAt, double? SignedAhi, StudyFacts Facts);

internal static class StudyVersions
{
    /// <summary>The oldest first.</summary>
    public static List<StudyVersion> Of(Database database, long study) => database.All(
        $"SELECT * FROM study_versions WHERE study = {study} ORDER BY number",
        row => new StudyVersion(
            row.Get<int>("number"),
            Assessment.Read(row),
            row.Text("physician"),
            row.Get<DateTimeOffset>("signed_at"),
            row.Maybe<double>("signed_ahi"),
            StoredJson.StudyFacts(row.Text("facts"))));

    public static void Add(Change change, long study, StudyVersion version) => change.Database.Run($"""
        INSERT INTO study_versions (study, number, physician, signed_at, signed_ahi, facts, {Assessment.Columns})
        VALUES (
            {study}, {version.Number}, {version.Physician}, {version.SignedAt}, {version.SignedAhi},
            {StoredJson.Write(version.Facts)}, {version.Assessment.Values()});
        UPDATE studies SET revision = revision + 1 WHERE id = {study}
        """);
}
