namespace EdgeApnea.Signal.Tests;

internal static class Close
{
    public static void Within(double percent, double expected, double actual, string what = "the value") => Assert.True(
        Math.Abs(actual - expected) <= Math.Abs(expected) * percent / 100,
        $"{what} is {actual:G6}, more than {percent} % from {expected:G6}");
}
