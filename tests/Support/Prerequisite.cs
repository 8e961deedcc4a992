namespace EdgeApnea.Testing;

/// <summary>Something outside the repository that a test needs.</summary>
internal static class Prerequisite
{
    /// <summary>
    /// Skips the test when the thing is absent. In CI it fails instead, so that nothing goes untested.
    /// </summary>
    public static void Require(bool present, string reason)
    {
        if (Environment.GetEnvironmentVariable("CI") is { Length: > 0 } and not "false")
        {
            Assert.True(present, reason);
        }

        Assert.SkipUnless(present, reason);
    }
}
