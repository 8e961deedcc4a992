using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Tests.Metrics;

public class BootstrapTests
{
    private static readonly int[] Hundred = [.. Enumerable.Range(0, 100)];

    [Fact]
    public void The_interval_of_a_mean_is_about_two_standard_errors_either_way()
    {
        Estimate mean = Mean(Hundred);
        double standardError = Math.Sqrt((100 * 100 - 1) / 12.0 / 100);
        Assert.Equal(49.5, mean.Value);
        Assert.Equal(49.5 - 1.96 * standardError, mean.Low, 0.5);
        Assert.Equal(49.5 + 1.96 * standardError, mean.High, 0.5);
    }

    [Fact]
    public void More_nights_of_the_same_people_do_not_narrow_the_interval() =>
        Assert.Equal(Mean(Hundred), Mean([.. Hundred, .. Hundred, .. Hundred]));

    private static Estimate Mean(int[] nights) =>
        Bootstrap.ByPerson(nights, night => $"person {night}", drawn => drawn.Average());
}
