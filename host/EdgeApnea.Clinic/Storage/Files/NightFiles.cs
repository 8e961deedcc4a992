using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>
/// Stores one night's files with their digests, and checks them when they are used. A file that is recorded here is
/// also backed up and exported. It lies in the night's folder, or in a folder there whose name is of a to z.
/// </summary>
internal sealed class NightFiles(Archive archive, NightRecord night)
{
    private readonly NightFolder _folder = archive.FolderOf(night.Folder);

    /// <summary>Vouches for new files that have just been written. They count once the change is committed.</summary>
    public void Record(Change change, params IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            FileRecords.Set(change.Database, night.Id, new(_folder.NameOf(path), Digest.Of(path)));
        }
    }

    /// <summary>Writes a file, which may be there already. A kill leaves the old or the new, and no damage.</summary>
    public void Write(string path, byte[] bytes)
    {
        (string name, var digest) = (_folder.NameOf(path), Digest.Of(bytes));
        Check(file => file.Name == name);
        archive.Write(Actor.Software, change => change.Database.Run(
            $"UPDATE files SET coming = {digest.Sha256} WHERE night = {night.Id} AND name = {name}"));
        AtomicFile.Write(path, stream => stream.Write(bytes));
        archive.Write(Actor.Software, change => FileRecords.Set(change.Database, night.Id, new(name, digest)));
    }

    /// <summary>Vouches for a wearable's file as a sync has left it: grown, or copied under a new name.</summary>
    public void RecordSynced(string path)
    {
        Check(file => PathOf(file) == path);
        if (!Has(path))
        {
            archive.Write(Actor.Software, change => Record(change, path));
        }
    }

    public bool Has(string path) => Stored().Exists(file => PathOf(file) == path);

    /// <summary>Stops vouching for a file. Delete it once the change is committed.</summary>
    public void Forget(Change change, string path) =>
        change.Database.Run($"DELETE FROM files WHERE night = {night.Id} AND name = {_folder.NameOf(path)}");

    /// <exception cref="DamageException">It is not as it was stored.</exception>
    public byte[] Read(string path)
    {
        Require(file => file.Name == _folder.NameOf(path));
        return File.ReadAllBytes(path);
    }

    /// <exception cref="DamageException">One of those is not as it was stored.</exception>
    public void Require(Func<StoredFile, bool> which)
    {
        if (Check(which).FindAll(file => which(file) && file.Damage is not null) is [_, ..] damaged)
        {
            throw new DamageException(night, damaged);
        }
    }

    /// <summary>Reads the files, and marks or clears their damage where the disk allows. Returns them all.</summary>
    /// <param name="which">Those to read; null for all. The others stay as they were last found.</param>
    public List<StoredFile> Check(Func<StoredFile, bool>? which = null)
    {
        while (true)
        {
            List<StoredFile> stored = Stored();
            List<StoredFile> found = FirstDigests.Complete(archive, night, stored).ConvertAll(file =>
                stored.Contains(file) && which?.Invoke(file) != false ? Examine(file) : file);
            if (found.SequenceEqual(stored))
            {
                return found;
            }

            // What was found counts only if nothing was stored meanwhile.
            bool isOutdated = false;
            archive.TryWrite(Actor.Software, change =>
            {
                isOutdated = !FileRecords.Of(change.Database, night.Id).SequenceEqual(stored);
                if (!isOutdated)
                {
                    Save(change, stored, found);
                }
            });
            if (!isOutdated)
            {
                return found;
            }
        }
    }

    /// <summary>As they were last found.</summary>
    public List<StoredFile> Stored() => archive.Read(database => FileRecords.Of(database, night.Id));

    public string PathOf(StoredFile file) => _folder.PathOf(file.Name);

    private StoredFile Examine(StoredFile file) => file.Digest is null
        ? file
        : file.AsFoundAt(PathOf(file), found => found.Sha256 == file.Coming || HasGrown(file, found));

    /// <summary>
    /// A sync replaces a wearable's file by a longer one, and may be killed before the database knows. That file has
    /// checksums of its own to go by.
    /// </summary>
    private bool HasGrown(StoredFile file, Digest found) =>
        file.IsRecording && found.Length > file.Digest!.Length && WearablesFile.IsWhole(PathOf(file), night.Identity);

    private void Save(Change change, List<StoredFile> stored, List<StoredFile> found)
    {
        static string[] Damaged(List<StoredFile> files) =>
            [.. files.Where(file => file.Damage is not null).Select(file => file.Name)];

        void Tell(string action, string[] names)
        {
            if (names.Length > 0 && change.Database.Number($"SELECT 1 FROM nights WHERE id = {night.Id}") is not null)
            {
                change.Audit(action, night.Patient?.Id, night.Id, string.Join(", ", names));
            }
        }

        FileRecords.SetAll(change.Database, night.Id, found);
        Tell("Found a night's files damaged", [.. Damaged(found).Except(Damaged(stored))]);
        Tell("Found a night's files whole again", [.. Damaged(stored).Except(Damaged(found))]);
    }
}
