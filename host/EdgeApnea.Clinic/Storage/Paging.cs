namespace EdgeApnea.Clinic;

/// <summary>One page of a long list.</summary>
/// <param name="Number">From 1.</param>
internal sealed record Paging(int Number, int Total)
{
    private const int Rows = 50;

    public int Count => Math.Max(1, (Total + Rows - 1) / Rows);

    public Sql Limit => $"LIMIT {Rows} OFFSET {(Number - 1) * Rows}";

    /// <summary>The page that was asked for, or the nearest that there is.</summary>
    public static Paging Of(int? number, long? total)
    {
        var first = new Paging(1, (int)(total ?? 0));
        return first with { Number = Math.Clamp(number ?? 1, 1, first.Count) };
    }
}
