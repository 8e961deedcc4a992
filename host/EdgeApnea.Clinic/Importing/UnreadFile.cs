namespace EdgeApnea.Clinic;

/// <summary>A file that gave no night.</summary>
/// <param name="Reason">In the clinic's words, which begin with the file's name.</param>
internal sealed record UnreadFile(string Path, Exception Failure, string Reason)
{
    public static UnreadFile Of(string path, Exception failure, FaultLog log)
    {
        string name = System.IO.Path.GetFileName(path);
        string why = log.Explain(failure).Replace(path[..^name.Length], "");
        return new(path, failure, why.StartsWith(name, StringComparison.Ordinal) ? why : $"{name}: {why}");
    }
}
