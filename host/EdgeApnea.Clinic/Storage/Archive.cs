namespace EdgeApnea.Clinic;

/// <summary>
/// A clinic's folder: a database, and a folder of files for each night. docs/archive.md gives its form.
/// </summary>
internal sealed class Archive : IDisposable
{
    public const string DatabaseName = "archive.db";
    public const string NightsName = "nights";
    private const string LockName = "serving.lock";

    private readonly DatabaseFile _database;
    private FileStream? _claim;
    private volatile DiskTrouble? _lastTrouble;

    private Archive(string root, TimeProvider? clock, Action<string>? log)
    {
        (Root, Clock) = (Path.GetFullPath(root), clock ?? TimeProvider.System);
        Held = new HeldLines(log ?? (_ => { }));
        DiskTrouble.Tolerate(() => PrivateFiles.CloseFolder(Root), when: Directory.Exists(Root));
        _database = new DatabaseFile(Path.Join(Root, DatabaseName), root);
    }

    public string Root { get; }

    public TimeProvider Clock { get; }

    /// <summary>
    /// Held by whatever changes nights' files or needs them to stay as they are. A write to the database alone, and a
    /// read of one file, do without.
    /// </summary>
    public Lock Files { get; } = new();

    /// <summary>Why the last change could not be stored; null where it was.</summary>
    public DiskTrouble? Trouble => _database.Trouble ?? _lastTrouble;

    /// <summary>The audit lines that wait for the disk.</summary>
    public HeldLines Held { get; }

    public string TransfersRoot => Path.Join(Root, "transfers");

    private string ScratchRoot => Path.Join(Root, "scratch");

    /// <summary>Opens an archive that is there, beside any server that is running on it.</summary>
    /// <param name="log">Takes each audit line that the disk does not.</param>
    public static Archive Open(string root, TimeProvider? clock = null, Action<string>? log = null) =>
        File.Exists(Path.Join(root, DatabaseName))
            ? new(root, clock, log)
            : throw new ClinicException(
                $"{root}: there is no archive here. Give the folder that holds {DatabaseName}.");

    /// <summary>Opens or makes an archive as its only server, and clears away what a killed one left.</summary>
    /// <inheritdoc cref="Open" path="/param"/>
    public static Archive Claim(string root, TimeProvider? clock = null, Action<string>? log = null)
    {
        RequireArchiveOrNothing(root);
        var archive = new Archive(root, clock, log);
        try
        {
            DiskTrouble.Tolerate(() => archive._claim = Lock(root));
            using (Database database = archive.Connect())
            {
                DatabaseCheck.Require(database, root);
            }

            DiskTrouble.Tolerate(() => Scratch.Remove(archive.ScratchRoot));
            DiskTrouble.Tolerate(() => archive.Scrub());
            return archive;
        }
        catch
        {
            archive.Dispose();
            throw;
        }
    }

    public Database Connect() => _database.Connect();

    public T Read<T>(Func<Database, T> read)
    {
        using Database database = Connect();
        return read(database);
    }

    /// <summary>Makes a change and its lines in the audit trail, together or not at all.</summary>
    public T Write<T>(Actor actor, Func<Change, T> write)
    {
        try
        {
            _database.Reopen();
            using Database database = Connect();
            Held.Store(database);
            T result = database.InTransaction(() => write(new Change(database, actor, Clock.GetLocalNow())));
            _lastTrouble = null;
            return result;
        }
        catch (Exception failure) when (DiskTrouble.Of(failure) is { } trouble)
        {
            _lastTrouble = trouble;
            throw;
        }
    }

    /// <inheritdoc cref="Write{T}"/>
    public void Write(Actor actor, Action<Change> write) => Write(actor, change =>
    {
        write(change);
        return 0;
    });

    /// <summary>For a change that can be done without. False where the disk does not take it.</summary>
    public bool TryWrite(Actor actor, Action<Change> write) => DiskTrouble.Tolerate(() => Write(actor, write));

    /// <summary>Audits what changes nothing, such as a download. Where the disk fails, the line is held.</summary>
    public void Note(Actor actor, string action, long? patient = null, long? night = null)
    {
        if (!TryWrite(actor, change => change.Audit(action, patient, night)))
        {
            Held.Add(actor, Clock.GetLocalNow(), action, patient, night);
        }
    }

    /// <summary>Finds out whether the disk takes writes again, and then stores the lines that waited.</summary>
    public void TryStoreHeld()
    {
        if (Held.Count > 0 || Trouble is not null)
        {
            TryWrite(Actor.Software, change => change.Database.Run(
                Sql.Verbatim($"PRAGMA user_version = {Migrations.Steps.Count}")));
        }
    }

    public NightFiles FilesOf(NightRecord night) => new(this, night);

    public NightFolder FolderOf(string key) => new(Path.Join(Root, NightsName, key));

    /// <summary>Where a wearable's new night arrives. It outlasts a restart, so that a broken sync resumes.</summary>
    public string TransferOf(Guid identity) => Path.Join(TransfersRoot, $"{identity:N}");

    public Scratch NewScratch() => new(ScratchRoot);

    /// <summary>Only folders that the database names as loose go, so that a lost row never costs a recording.</summary>
    /// <returns>False where one cannot be removed yet, as while Windows has a file of it open.</returns>
    public bool RemoveLooseFolders()
    {
        lock (Files)
        {
            using Database database = Connect();
            foreach (string key in database.All($"SELECT folder FROM loose_folders", row => row.Text("folder")))
            {
                try
                {
                    Scratch.Remove(FolderOf(key).Root);
                    database.Run($"DELETE FROM loose_folders WHERE folder = {key}");
                }
                catch (Exception failure) when (ClinicException.IsExpected(failure))
                {
                    // Its row stays for the next try.
                }
            }

            return database.Number($"SELECT count(*) FROM loose_folders") == 0;
        }
    }

    /// <summary>
    /// Clears away all traces of rows that were deleted. False where some remain, until the next start.
    /// </summary>
    public bool FinishDeleting()
    {
        try
        {
            return Scrub();
        }
        catch (Exception failure) when (DiskTrouble.Of(failure) is { } trouble)
        {
            throw ClinicException.Conflict(
                $"It is deleted, but traces of it remain, because the archive’s disk {trouble.State}. "
                + $"{trouble.Remedy} They then go at the next start.");
        }
    }

    public void Dispose()
    {
        TryStoreHeld();
        _database.Dispose();
        _claim?.Dispose();
    }

    private bool Scrub()
    {
        bool areGone = RemoveLooseFolders();
        using Database database = Connect();
        return database.Scrub() && areGone;
    }

    private static void RequireArchiveOrNothing(string root)
    {
        bool holdsOtherThings = Directory.Exists(root)
            && !File.Exists(Path.Join(root, DatabaseName))
            && Directory.EnumerateFileSystemEntries(root).Any(entry => Path.GetFileName(entry) != "lost+found");
        if (holdsOtherThings && Directory.Exists(Path.Join(root, NightsName)))
        {
            throw DatabaseCheck.Damaged(root, "It is missing.");
        }

        if (holdsOtherThings || File.Exists(root))
        {
            throw new ClinicException(
                $"{root}: this is {(holdsOtherThings ? "a folder of other things" : "a file")}, and not an archive. "
                + "Give a new or empty folder to begin one.");
        }
    }

    private static FileStream Lock(string root)
    {
        try
        {
            return new FileStream(Path.Join(root, LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException failure) when (DiskTrouble.Of(failure) is null)
        {
            throw ClinicException.Conflict(
                $"{root}: EdgeApnea is serving this archive already. Use that one, or stop it.");
        }
    }
}
