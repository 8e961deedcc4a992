using EdgeApnea.Analysis.Inference;

namespace EdgeApnea.Clinic;

/// <summary>
/// The stored results. A night has one of its latest version, which is current only if this software gave it, and one
/// of its last signed version, which stays.
/// </summary>
internal static class NightResults
{
    /// <summary>Rules and checks have no digest, so raise this when they change within a version.</summary>
    /// <remarks>Also when a night's summary gains a member.</remarks>
    private const int Rules = 3;

    /// <summary>This software and its models. A change in any of them makes every result stale.</summary>
    public static string Scorer { get; } =
        $"{Product.Version} apnea {ModelDigests.Apnea} events {ModelDigests.Events} staging {ModelDigests.Staging} "
        + $"rules {Rules}";

    /// <summary>
    /// Gives night n its current result as r, and its signed one as s while it is signed. A stale one is never joined,
    /// so no page or filter can take it for current.
    /// </summary>
    public static Sql Joins => $"""
        LEFT JOIN results r ON r.night = n.id AND r.signed = 0 AND r.scorer = {Scorer}
        LEFT JOIN results s ON s.night = n.id AND s.signed = 1 AND n.status = {NightStatus.Signed}
        """;

    /// <summary>What <see cref="Read"/> needs of those.</summary>
    public static Sql Columns => $"""
        r.severity, r.ahi, r.odi, r.alert, r.corrected, r.index_name, r.short, r.events_in_wake, r.file_warning,
        s.severity AS signed_severity, s.ahi AS signed_ahi, s.odi AS signed_odi, s.alert AS signed_alert,
        s.corrected AS signed_corrected, s.index_name AS signed_index_name, s.short AS signed_short,
        s.events_in_wake AS signed_events_in_wake, s.file_warning AS signed_file_warning
        """;

    /// <summary>That of <see cref="NightRecord.Result"/>.</summary>
    public static Sql ShownSeverity => $"coalesce(s.severity, r.severity)";

    /// <summary>As <see cref="NightRecord.HasNewSeverity"/>.</summary>
    public static Sql HasNewSeverity => $"coalesce(s.severity, c.severity) != r.severity";

    public static Sql IsStale => $"r.night IS NULL";

    public static void SetCurrent(Change change, long night, NightResult result)
    {
        Store(change, night, signed: false, result);
        NightSummaries.Store(change, night, result.Summary);
        change.Database.Run($"UPDATE nights SET unreadable = 0 WHERE id = {night}");
    }

    public static void SetSigned(Change change, long night, NightResult result) =>
        Store(change, night, signed: true, result);

    /// <param name="prefix">"signed_" for the signed result, and nothing for the current one.</param>
    public static NightResult? Read(Row row, string prefix) => row.MaybeText($"{prefix}severity") is null ? null : new(
        row.Named<Severity>($"{prefix}severity"),
        row.Maybe<double>($"{prefix}ahi"),
        row.Maybe<double>($"{prefix}odi"),
        row.MaybeText($"{prefix}alert"),
        row.Get<bool>($"{prefix}corrected"))
    {
        IndexName = row.MaybeText($"{prefix}index_name"),
        IsShort = row.Get<bool>($"{prefix}short"),
        HasMostEventsInWake = row.Get<bool>($"{prefix}events_in_wake"),
        FileWarning = row.MaybeText($"{prefix}file_warning"),
    };

    /// <summary>That of the latest version, whichever software gave it.</summary>
    public static NightResult? LastStored(Database database, long night) =>
        database.All($"SELECT * FROM results WHERE night = {night} AND signed = 0", row => Read(row, ""))
            .SingleOrDefault();

    private static void Store(Change change, long night, bool signed, NightResult result) => change.Database.Run($"""
        INSERT OR REPLACE INTO results
            (night, signed, scorer, severity, ahi, odi, alert, corrected, index_name, short, events_in_wake,
            file_warning)
        VALUES (
            {night}, {signed}, {Scorer}, {result.Severity}, {result.Ahi}, {result.Odi}, {result.Alert},
            {result.IsCorrected}, {result.IndexName}, {result.IsShort}, {result.HasMostEventsInWake},
            {result.FileWarning})
        """);
}
