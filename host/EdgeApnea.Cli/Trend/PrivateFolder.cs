namespace EdgeApnea.Cli;

/// <summary>A temporary folder that only this user can open. It goes even when a signal ends the program.</summary>
internal sealed class PrivateFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("edgeapnea-");
    private readonly CleanExit _cleanExit;

    public PrivateFolder() => _cleanExit = new(Delete);

    public string Path => _folder.FullName;

    public void Dispose()
    {
        Delete();
        _cleanExit.Dispose();
    }

    private void Delete()
    {
        if (Directory.Exists(Path))
        {
            _folder.Delete(recursive: true);
        }
    }
}
