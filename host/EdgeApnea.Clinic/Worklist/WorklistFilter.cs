namespace EdgeApnea.Clinic;

/// <param name="Key">As it stands in an address.</param>
/// <param name="Aspect">What it asks of a night. Filters combine unless they ask about the same.</param>
internal sealed record WorklistFilter(string Key, string Title, string Aspect, Sql Condition)
{
    private const string Upgrade = "upgrade";

    public static WorklistFilter All { get; } = new("all", "All", "nothing", $"1");

    public static WorklistFilter NewSeverity { get; } =
        new("changed", "Severity changed", Upgrade, NightResults.HasNewSeverity);

    public static WorklistFilter Waiting { get; } =
        new("waiting", "Waiting", Upgrade, $"{NightResults.IsStale} AND NOT n.unreadable");

    public static WorklistFilter Unreadable { get; } =
        new("unreadable", "Unreadable", Upgrade, $"{NightResults.IsStale} AND n.unreadable");

    public static IReadOnlyList<WorklistFilter> Each { get; } =
    [
        All,
        new("new", "New", "status", $"n.status = {NightStatus.New} AND NOT {SignedNights.IsCovered}"),
        new("unsigned", "Unsigned", "status", $"n.status != {NightStatus.Signed} AND NOT {SignedNights.IsCovered}"),
        new("severe", "Severe", "result", $"{NightResults.ShownSeverity} = {Severity.Severe}"),
        new("inconclusive", "Inconclusive", "result", $"{NightResults.ShownSeverity} = {Severity.Inconclusive}"),
        new("unfiled", "No patient", "patient", $"n.patient IS NULL"),
        NewSeverity,
        Waiting,
        Unreadable,
    ];

    /// <summary>True for those that have nights only after an upgrade, and are hidden while they have none.</summary>
    public bool IsOfUpgrade => Aspect == Upgrade;
}
