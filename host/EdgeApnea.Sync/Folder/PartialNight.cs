using EdgeApnea.Recordings;

namespace EdgeApnea.Sync;

/// <summary>
/// The hidden folder in which one night is put together. It outlasts a broken sync only if it holds fetched bytes, and
/// while it is open no other sync can work on that night.
/// </summary>
internal sealed class PartialNight : IDisposable
{
    private readonly string _folder;

    private PartialNight(string folder, PieceFile fetched) => (_folder, Fetched) = (folder, fetched);

    public PieceFile Fetched { get; }

    /// <summary>Takes up what an earlier sync of that night left in the folder, which is made if need be.</summary>
    /// <exception cref="IOException">Another sync has the night, or the folder cannot be written.</exception>
    public static PartialNight Open(string parent, Guid identity)
    {
        string folder = FolderOf(parent, identity);
        string path = Path.Combine(folder, "pieces");
        try
        {
            Directory.CreateDirectory(folder);
            return new PartialNight(folder, new PieceFile(path, identity));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                failure is IOException && File.Exists(path)
                    ? $"{parent}: another sync is copying the same night to this folder. Let it finish."
                    : $"{parent}: the folder cannot be written. Check its rights and its disk, or give another.",
                failure);
        }
    }

    /// <summary>For a night that is gone from its card, so that no sync will finish it.</summary>
    public static void Discard(string parent, Guid identity) => Remove(FolderOf(parent, identity));

    /// <summary>
    /// Writes the .night file, and forgets what was fetched. The draft lies in this folder, so that one which a killed
    /// sync leaves is cleared away by the next.
    /// </summary>
    public void Finish(IReadOnlyCollection<LogPiece> pieces, string path, bool replace)
    {
        string draft = Path.Combine(_folder, "draft");
        NightFile.Write(draft, pieces);
        File.Move(draft, path, replace);
        Fetched.Clear();
    }

    public void Dispose()
    {
        Fetched.Dispose();
        if (Fetched.Pieces.Count == 0)
        {
            Remove(_folder);
        }
    }

    private static string FolderOf(string parent, Guid identity) => Path.Combine(parent, $".partial-{identity:N}");

    private static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It is not there, or else holds nothing that is needed and is in nobody's way.
        }
    }
}
