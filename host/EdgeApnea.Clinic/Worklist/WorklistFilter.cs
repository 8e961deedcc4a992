namespace EdgeApnea.Clinic;

/// <param name="Key">As it stands in an address.</param>
internal sealed record WorklistFilter(string Key, string Title, Sql Condition)
{
    public static IReadOnlyList<WorklistFilter> Each { get; } =
    [
        new("all", "All", $"1"),
        new("new", "New", $"n.status = {NightStatus.New}"),
        new("unsigned", "Unsigned", $"n.status != {NightStatus.Signed}"),
        new("severe", "Severe", $"n.severity = {Severity.Severe}"),
        new("inconclusive", "Inconclusive", $"n.severity = {Severity.Inconclusive}"),
        new("unfiled", "No patient", $"n.patient IS NULL"),
    ];

    /// <summary>All nights, for a key that is not known.</summary>
    public static WorklistFilter Named(string? key) => Each.FirstOrDefault(filter => filter.Key == key) ?? Each[0];
}
