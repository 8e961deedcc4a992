using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The study whose signature stands for a night's own, and what it signed that night as.</summary>
internal sealed record StudyCover(long Study, Severity Severity, bool IsOnTreatment);

/// <summary>
/// The nights that signed studies list. Such a night waits for no signature of its own, until somebody changes it or
/// its patient's details, or writes it an interpretation, a diagnosis or advice. An update does not bring it back. One
/// that could not be read at the signing goes on waiting.
/// </summary>
internal static class SignedNights
{
    /// <summary>For whoever is about to move or delete one.</summary>
    public const string Warning =
        "This night is in a signed study. That report keeps its figures, and will need a new version without it.";

    /// <summary>Gives night n, of patient p, the latest study that covers it as c.</summary>
    public static Sql Join => $"""
        LEFT JOIN signed_nights c ON c.night = n.id AND c.study = (
            SELECT max(study) FROM signed_nights listed JOIN versions w ON w.night = n.id AND w.number = n.version
            WHERE listed.night = n.id AND listed.severity IS NOT NULL AND listed.state = {State}
                AND w.interpretation = '' AND w.diagnosis IS NULL AND w.advice = '')
        """;

    /// <summary>What <see cref="Read"/> needs of that.</summary>
    public static Sql Columns => $"c.study, c.severity AS study_severity, c.treated AS study_treated";

    public static Sql IsCovered => $"c.night IS NOT NULL";

    /// <summary>Whether night n is in a signed study, changed since or not.</summary>
    public static Sql IsListed => $"EXISTS (SELECT 1 FROM signed_nights WHERE night = n.id)";

    /// <summary>Of night n, its patient p and its latest version w. It is part of the archive's format.</summary>
    private static Sql State => $"""
        json_array(
            p.name, p.identifier, p.born, n.note, n.additions,
            w.corrections, w.treatment, w.treatment_details, w.overrules)
        """;

    public static StudyCover? Read(Row row) => row.Maybe<long>("study") is long study
        ? new(study, row.Named<Severity>("study_severity"), row.Get<bool>("study_treated"))
        : null;

    /// <summary>By the id of each of a patient's nights, all that people can change of it.</summary>
    public static Dictionary<long, string> States(Database database, long patient) => database.All(
        $"""
        SELECT n.id, {State} FROM nights n JOIN patients p ON p.id = n.patient
        JOIN versions w ON w.night = n.id AND w.number = n.version WHERE p.id = {patient}
        """,
        row => (row.Number(0), row.Text(1))).ToDictionary();

    /// <summary>In place of those of the study's last signature.</summary>
    public static void Set(Change change, Study study)
    {
        Dictionary<long, string> states = States(change.Database, study.Patient.Id);
        change.Database.Run($"DELETE FROM signed_nights WHERE study = {study.Id}");
        foreach (TrendNight night in study.Trend.Nights)
        {
            NightRecord record = study.Nights.Single(each => each.Id == night.Id);
            change.Database.Run($"""
                INSERT INTO signed_nights VALUES (
                    {night.Id}, {study.Id}, {states[night.Id]}, {(record.IsSound ? record.Current?.Severity : null)},
                    {night.IsOnTreatment})
                """);
        }
    }

    /// <summary>As a night leaves its patient. Their signed documents stay as they are.</summary>
    public static void Release(Change change, long night) => change.Database.Run(
        $"DELETE FROM signed_nights WHERE night = {night}; DELETE FROM omissions WHERE night = {night}");
}
