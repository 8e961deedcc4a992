using System.Text.Json;
using System.Text.Json.Serialization;
using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>
/// What a trend needs of each night, kept beside its result so that a trend reads no recording. One from other
/// software is never read, so its JSON is no part of the archive's format.
/// </summary>
internal static class NightSummaries
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        IgnoreReadOnlyProperties = true,
    };

    /// <summary>Of night n.</summary>
    public static Sql IsMissing =>
        $"NOT EXISTS (SELECT 1 FROM summaries WHERE night = n.id AND scorer = {NightResults.Scorer})";

    /// <summary>By the night's id.</summary>
    public static Dictionary<long, TrendNight> OfPatient(Database database, long patient) => database.All(
        $"""
        SELECT night, summary FROM summaries JOIN nights ON id = night
        WHERE patient = {patient} AND scorer = {NightResults.Scorer}
        """,
        row => (row.Get<long>("night"), JsonSerializer.Deserialize<TrendNight>(row.Text("summary"), Options)!))
        .ToDictionary();

    /// <param name="summary">Null to keep none.</param>
    public static void Store(Change change, long night, TrendNight? summary) => change.Database.Run(summary is null
        ? (Sql)$"DELETE FROM summaries WHERE night = {night}"
        : (Sql)$"INSERT OR REPLACE INTO summaries VALUES ({night}, {NightResults.Scorer}, {Write(summary)})");

    public static string Write(TrendNight summary) => JsonSerializer.Serialize(summary, Options);
}
