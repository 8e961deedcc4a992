namespace EdgeApnea.Benchmarks.Speed;

/// <summary>This checkout's <c>edgeapnea</c>, as a user gets it.</summary>
internal static class InstalledTool
{
    private const string Project = "host/EdgeApnea.Cli";

    /// <returns>The path of the program.</returns>
    public static string In(string scratch, TextWriter progress)
    {
        if (!Directory.Exists(Project))
        {
            throw new IOException(
                $"{Project}: it is not there. Run this from the top of the checkout, or give --installed.");
        }

        progress.WriteLine("Packing and installing the tool");
        new Invocation("dotnet", "pack", Project, "-c", "Release", "-o", Path.Combine(scratch, "package")).Run();
        new Invocation("dotnet", "tool", "install", "EdgeApnea", "--tool-path", "tool", "--source", "package")
        {
            Folder = scratch,
        }.Run();
        return Path.Combine(scratch, "tool", "edgeapnea");
    }
}
