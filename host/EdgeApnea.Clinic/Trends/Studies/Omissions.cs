using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The nights that staff leave out of a study. Its report lists each with its reason.</summary>
internal static class Omissions
{
    /// <summary>The reasons, by the night's id.</summary>
    public static Dictionary<long, string> Of(Database database, long study) => database
        .All($"SELECT night, reason FROM omissions WHERE study = {study}", row => (row.Number(0), row.Text(1)))
        .ToDictionary();

    /// <summary>Whether any study leaves it out.</summary>
    public static bool Include(Database database, long night) =>
        database.Number($"SELECT 1 FROM omissions WHERE night = {night}") is not null;

    /// <summary>Leaves those nights out with their other recordings, which would else count in their place.</summary>
    /// <param name="reasons">From <see cref="Of"/>.</param>
    public static List<TrendNight> Apply(Dictionary<long, string> reasons, List<TrendNight> nights)
    {
        List<TrendNight> omitted = nights.FindAll(night => reasons.ContainsKey(night.Id));
        return nights.ConvertAll(night => night with { LeftOutBecause = night.LeftOutBecause ?? ReasonFor(night) });

        string? ReasonFor(TrendNight night) => reasons.TryGetValue(night.Id, out string? reason) ? InWords(reason)
            : omitted.Find(night.IsSameNightAs) is { } same
                ? $"It is the same night as “{same.Name}”, which the clinic left out."
            : null;
    }

    /// <param name="reason">Null to count them again.</param>
    public static void Set(Change change, Study study, IEnumerable<NightRecord> nights, string? reason)
    {
        foreach (NightRecord night in nights.Where(night => study.Omitted.GetValueOrDefault(night.Id) != reason))
        {
            change.Database.Run($"""
                DELETE FROM omissions WHERE night = {night.Id} AND study = {study.Id};
                INSERT INTO omissions SELECT {night.Id}, {study.Id}, {reason} WHERE {reason} IS NOT NULL
                """);

            // The line is the patient's and not the night's, so that the reason never passes to another patient.
            change.Audit(
                reason is null ? $"Took a night back into study {study.Id}" : $"Left a night out of study {study.Id}",
                study.Patient.Id,
                details: $"Night {night.Id}, {night.When()}{reason?.Insert(0, ": ")}");
        }
    }

    /// <summary>As the report gives it.</summary>
    private static string InWords(string reason) =>
        $"The clinic left it out: {reason}{(reason[^1] is '.' or '!' or '?' ? "" : ".")}";
}
