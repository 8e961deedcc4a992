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
        string folder = Path.Combine(parent, $".partial-{identity:N}");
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
        try
        {
            if (Fetched.Pieces.Count == 0)
            {
                Directory.Delete(_folder, recursive: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It holds nothing of worth, and the next sync of the night removes it.
        }
    }
}
