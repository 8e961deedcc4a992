using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace EdgeApnea.Clinic;

/// <summary>What a backup says of itself. It is the last entry of the ZIP file.</summary>
/// <param name="Files">The SHA-256 of every other entry, by name.</param>
/// <param name="Missing">Files that the archive had lost.</param>
internal sealed record Manifest(
    string Format, int Version, DateTimeOffset MadeAt, Dictionary<string, string> Files, string[] Missing)
{
    public const string Name = "manifest.json";
    public const string BackupFormat = "EdgeApnea backup";
    public const int LatestVersion = 2;

    /// <summary>Files that it holds as they were found, which is not as they were stored.</summary>
    public string[] Damaged { get; init; } = [];
}

/// <summary>Writes a whole archive as one ZIP file, while it is in use.</summary>
internal static class Backup
{
    /// <summary>
    /// The database is copied at one moment, and then the files of the nights that it names. Those are only added to or
    /// replaced whole, so a recording may be longer than its row says, which opening the night puts right.
    /// </summary>
    /// <param name="stream">Is written from front to back, and left open.</param>
    /// <returns>A sentence on each damaged thing. One damaged file must not keep all others from being saved.</returns>
    /// <exception cref="ClinicException">The database is damaged. Nothing has been written.</exception>
    public static string[] Write(Archive archive, Actor actor, Stream stream, CancellationToken cancel = default)
    {
        actor.RequireAdministrator();
        Verification.RequireDatabase(archive);
        archive.Note(actor, "Began a backup");
        using Database snapshot = archive.Read(live => live.CopyToMemory());
        archive.Held.CopyTo(snapshot);
        var manifest = new Manifest(Manifest.BackupFormat, Manifest.LatestVersion, archive.Clock.GetLocalNow(), [], []);

        // Not disposed on a failure, which would finish the file and make it look whole.
        var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        List<(string Name, string Complaint)> damaged = [];
        foreach (NightRecord night in NightRecords.Where(snapshot, $"1 ORDER BY n.id"))
        {
            cancel.ThrowIfCancellationRequested();
            List<StoredFile> files = AddFiles(
                zip,
                archive,
                ($"Night {night.Id}", night.Folder, () => archive.FilesOf(night).Check()),
                FirstDigests.Complete(archive, night, FileRecords.Of(snapshot, night.Id)),
                manifest.Files);
            FileRecords.SetAll(snapshot, night.Id, files);
            damaged.AddRange(files.Where(file => file.Damage is not null)
                .Select(file => (file.NameInArchive(night.Folder), file.Complaint(night))));
        }

        foreach (StudyRecord study in StudyRecords.All(snapshot))
        {
            cancel.ThrowIfCancellationRequested();
            var live = new StudyFiles(archive, study);
            List<StoredFile> stored = StudyFiles.Of(snapshot, study.Id);
            damaged.AddRange(
                AddFiles(zip, archive, ($"Study {study.Id}", study.Folder, live.Check), stored, manifest.Files)
                    .Where(file => file.Damage is not null)
                    .Select(file => (file.NameInArchive(study.Folder), live.Complaint(file))));
        }

        DatabaseCheck.Require(snapshot, archive.Root);
        manifest.Files[Archive.DatabaseName] = Add(zip, Archive.DatabaseName, new MemoryStream(snapshot.ToBytes()));
        ILookup<bool, string> areHeld = damaged.Select(file => file.Name).ToLookup(manifest.Files.ContainsKey);
        using (Stream entry = zip.CreateEntry(Manifest.Name).Open())
        {
            manifest = manifest with { Missing = [.. areHeld[false]], Damaged = [.. areHeld[true]] };
            JsonSerializer.Serialize(entry, manifest, JsonSerializerOptions.Web);
        }

        zip.Dispose();
        return [.. damaged.Select(file => file.Complaint), .. Verification.StrayFolders(archive)];
    }

    /// <summary>For an export: a night's sound files, and DAMAGED.txt in place of any others.</summary>
    /// <param name="folder">Within the ZIP file.</param>
    public static void AddNight(ZipArchive zip, string folder, Archive archive, NightRecord night) =>
        AddSound(zip, folder, archive.FolderOf(night.Folder), archive.FilesOf(night).Check());

    /// <summary>The same for a study.</summary>
    public static void AddStudy(ZipArchive zip, string folder, Archive archive, StudyRecord study) =>
        AddSound(zip, folder, archive.FolderOf(study.Folder), new StudyFiles(archive, study).Check());

    private static void AddSound(ZipArchive zip, string folder, NightFolder source, List<StoredFile> found)
    {
        ILookup<bool, StoredFile> areSound = found.ToLookup(file => file.Damage is null);
        foreach (StoredFile file in areSound[true])
        {
            Add(zip, $"{folder}/{file.Name}", Digest.OpenShared(source.PathOf(file.Name)));
        }

        if (areSound[false].Any())
        {
            string text = "These files are damaged in the archive, and are left out.\n"
                + string.Concat(areSound[false].Select(file => $"{file.Name} {file.Damage}.\n"));
            Add(zip, $"{folder}/DAMAGED.txt", new MemoryStream(Encoding.UTF8.GetBytes(text)));
        }
    }

    /// <summary>Closes the source, and returns its SHA-256.</summary>
    private static string Add(ZipArchive zip, string name, Stream source)
    {
        using (source)
        {
            using Stream entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            return Digest.OfCopy(source, entry).Sha256;
        }
    }

    /// <summary>Returns the files as they were found.</summary>
    /// <param name="owner">What errors call their night or study, its folder, and what checks its files now.</param>
    /// <param name="copied">Gets the SHA-256 of each entry.</param>
    private static List<StoredFile> AddFiles(
        ZipArchive zip,
        Archive archive,
        (string Name, string Folder, Func<List<StoredFile>> Check) owner,
        List<StoredFile> files,
        Dictionary<string, string> copied)
    {
        bool IsCopied(StoredFile file) => file is { Damage: null, Digest.Sha256: var due }
            && copied.GetValueOrDefault(file.NameInArchive(owner.Folder)) == due;

        NightFolder live = archive.FolderOf(owner.Folder);
        foreach (StoredFile file in files.Where(file => CanBeRead(live.PathOf(file.Name))))
        {
            string name = file.NameInArchive(owner.Folder);
            copied[name] = Add(zip, name, Digest.OpenShared(live.PathOf(file.Name)));
        }

        if (files.TrueForAll(IsCopied))
        {
            return files;
        }

        // The archive as it is now tells damage from a change since the snapshot.
        List<StoredFile> now = owner.Check();
        return files.ConvertAll(file => IsCopied(file) ? file
            : now.Find(each => each.Name == file.Name) is { } found && (found.Damage is not null || IsCopied(found))
                ? found
                : throw ClinicException.Conflict($"{owner.Name} changed as it was copied. Make the backup again."));
    }

    /// <summary>To its end, since one bad sector in the middle of an entry would spoil the whole backup.</summary>
    private static bool CanBeRead(string path)
    {
        try
        {
            using Stream file = Digest.OpenShared(path);
            file.CopyTo(Stream.Null);
            return true;
        }
        catch (Exception failure) when (ClinicException.IsExpected(failure))
        {
            return false;
        }
    }
}
