namespace EdgeApnea.Portability.Tests;

/// <summary>The nanoFramework builds, in the configuration of these tests.</summary>
internal static class Builds
{
    public static string Firmware => Output("firmware/nano", "EdgeApnea.Nano.dll");

    public static string Unportable => Output("tests/Unportable", "Unportable.dll");

    private static string Output(string project, string file)
    {
        string ownProject = Path.Combine(Repository.Root, "tests", "EdgeApnea.Portability.Tests");
        return Path.Combine(Repository.Root, project, Path.GetRelativePath(ownProject, AppContext.BaseDirectory), file);
    }
}
