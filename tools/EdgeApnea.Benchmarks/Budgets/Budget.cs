namespace EdgeApnea.Benchmarks.Budgets;

/// <summary>A figure beside its limit. One that is not a number misses it.</summary>
internal sealed record Budget(string Name, string Measured, string Limit, bool IsMet)
{
    public static Budget AtMost(string name, double measured, long limit) =>
        new(name, $"{measured:N0}", limit == 0 ? "0" : $"{limit:N0} or less", measured <= limit);

    public static Budget AtLeast(string name, double measured, long limit) =>
        new(name, $"{measured:N1}", $"{limit:N0} or more", measured >= limit);

    public static Budget Ratio(string name, double measured, double limit) =>
        new(name, $"{measured:N3}", $"{limit:N2} or less", measured <= limit);

    /// <returns>Whether all are met.</returns>
    public static bool Report(TextWriter output, params Budget[] budgets)
    {
        TextTable.Write(
            output,
            ["Budget", "Measured", "Limit", "Result"],
            budgets.Select(row => new[] { row.Name, row.Measured, row.Limit, row.IsMet ? "met" : "MISSED" }));
        return budgets.All(budget => budget.IsMet);
    }
}
