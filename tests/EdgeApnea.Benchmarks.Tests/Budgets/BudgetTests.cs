using EdgeApnea.Benchmarks.Budgets;

namespace EdgeApnea.Benchmarks.Tests.Budgets;

public class BudgetTests
{
    [Theory]
    [InlineData(300_000, 85, true)]
    [InlineData(300_001, 85, false)]
    [InlineData(300_000, 84.9, false)]
    [InlineData(double.NaN, 85, false)]
    public void One_missed_limit_fails_the_table_and_is_marked(double cost, double share, bool met)
    {
        using var output = new StringWriter();

        Assert.Equal(met, Budget.Report(output, Budget.AtMost("a", cost, 300_000), Budget.AtLeast("b", share, 85)));
        Assert.Equal(met, !output.ToString().Contains("MISSED", StringComparison.Ordinal));
    }
}
