namespace EdgeApnea.Downloads;

/// <summary>The source that the downloads are built from.</summary>
internal sealed record Checkout(string Root)
{
    private static readonly string[] Shipped = ["host", "shared", "firmware"];

    public string this[string relativePath] => Path.GetFullPath(relativePath, Root);

    public static Checkout Around(string path) => new(
        FoldersAbove(path).FirstOrDefault(folder => File.Exists(Path.Join(folder, "EdgeApnea.sln")))
        ?? throw new DownloadException("This program must run inside a checkout of EdgeApnea."));

    /// <summary>The nearest first.</summary>
    public static IEnumerable<string> FoldersAbove(string path)
    {
        for (string? folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    /// <summary>The files that the product is built from, without those that a build makes or fetches.</summary>
    public IEnumerable<FileInfo> Sources() => Shipped.SelectMany(folder => SourcesIn(new DirectoryInfo(this[folder])));

    private static IEnumerable<FileInfo> SourcesIn(DirectoryInfo folder) => folder.EnumerateDirectories()
        .Where(inner => inner.Name is not ("bin" or "obj" or "packages"))
        .SelectMany(SourcesIn)
        .Concat(folder.EnumerateFiles());
}
