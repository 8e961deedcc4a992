namespace EdgeApnea.Benchmarks.Tests;

public class BenchmarksCommandLineTests
{
    [Theory]
    [InlineData(2, "--help", "budgets", "--fast")]
    [InlineData(1, "SC4001E0.edf", "budgets", "--data", "no such folder")]
    public void Bad_usage_gets_one_line_that_names_it(int status, string named, params string[] arguments)
    {
        using var error = new StringWriter();

        Assert.Equal(status, new BenchmarksCommandLine(TextWriter.Null, error).Run(arguments));
        Assert.Contains(named, Assert.Single(error.ToString().TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}
