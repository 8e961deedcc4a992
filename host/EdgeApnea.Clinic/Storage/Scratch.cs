namespace EdgeApnea.Clinic;

/// <summary>
/// A folder within the archive for work under way. What a killed program leaves goes at the next start.
/// </summary>
internal sealed class Scratch(string parent) : IDisposable
{
    public string Path { get; } =
        Directory.CreateDirectory(System.IO.Path.Join(parent, $"{Guid.NewGuid():N}")).FullName;

    public string PathOf(string name) => System.IO.Path.Join(Path, name);

    /// <summary>Removes a folder with all in it, if it is there.</summary>
    public static void Remove(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public void Dispose() => Remove(Path);
}
