namespace EdgeApnea.Testing;

/// <summary>The public recordings, which live outside the repository.</summary>
internal static class RealData
{
    private static readonly string Root =
        Environment.GetEnvironmentVariable("EDGEAPNEA_DATA") is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(Repository.Root, "..", "shared", "data");

    /// <summary>The full path of a file or folder such as "mitdb/101.hea". Skips the test when it is absent.</summary>
    public static string Find(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(Root, relativePath));
        Prerequisite.Require(Path.Exists(path), $"{path} is absent; set EDGEAPNEA_DATA to the public recordings.");
        return path;
    }
}
