namespace EdgeApnea.Clinic;

/// <summary>A column of the worklist, and the direction in which the nights are sorted by it.</summary>
/// <param name="Key">As it stands in an address, where a minus before it says that the greatest comes first.</param>
internal sealed record WorklistOrder(string Key, string Title, Sql Value, bool IsDescending)
{
    /// <summary>Each in the direction that it takes first, with the latest or the most pressing on top.</summary>
    public static IReadOnlyList<WorklistOrder> Columns { get; } =
    [
        new("patient", "Patient", $"p.search", IsDescending: false),
        new("night", "Night", NightRecords.Start, IsDescending: true),
        new("index", "Index", $"iif(s.night IS NULL, r.ahi, s.ahi)", IsDescending: true) { IsNumber = true },
        new("result", "Result", Gravity, IsDescending: true),
        new("odi", "ODI 3 %", $"iif(s.night IS NULL, r.odi, s.odi)", IsDescending: true) { IsNumber = true },
        new("status", "Status", Progress, IsDescending: false),
    ];

    public bool IsNumber { get; private init; }

    public string InAddress => IsDescending ? $"-{Key}" : Key;

    /// <summary>Nights without a value come last either way.</summary>
    public Sql Term => IsDescending ? (Sql)$"{Value} DESC NULLS LAST" : (Sql)$"{Value} NULLS LAST";

    /// <summary>An inconclusive night rules nothing out, so it ranks above a normal one.</summary>
    private static Sql Gravity => $"""
        CASE {NightResults.ShownSeverity} WHEN {Severity.Normal} THEN 0 WHEN {Severity.Inconclusive} THEN 1
        WHEN {Severity.Mild} THEN 2 WHEN {Severity.Moderate} THEN 3 WHEN {Severity.Severe} THEN 4 END
        """;

    private static Sql Progress => $"""
        iif({SignedNights.IsCovered}, 2,
            CASE n.status WHEN {NightStatus.New} THEN 0 WHEN {NightStatus.InReview} THEN 1 ELSE 2 END)
        """;

    /// <summary>Null for a key that is not known.</summary>
    public static WorklistOrder? Named(string? key) =>
        Columns.Concat(Columns.Select(column => column.Reversed())).FirstOrDefault(each => each.InAddress == key);

    public WorklistOrder Reversed() => this with { IsDescending = !IsDescending };
}
