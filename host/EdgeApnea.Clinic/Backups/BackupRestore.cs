using System.Text.Json;
using EdgeApnea.Recordings;
using EdgeApnea.Reports.Trends;
using Microsoft.Data.Sqlite;

namespace EdgeApnea.Clinic;

/// <summary>
/// Restores a backup into an archive that has never held a patient or a night, so it can overwrite nothing.
/// </summary>
internal static class BackupRestore
{
    public static bool IsPossible(Database database) =>
        database.Number($"SELECT count(*) FROM sqlite_sequence WHERE name IN ('patients', 'nights')") == 0;

    /// <summary>Every file is checked before anything changes. An account that the backup lacks is kept.</summary>
    /// <param name="name">What errors call the backup.</param>
    /// <returns>A sentence on what was restored, and one on each file that was damaged when it was backed up.</returns>
    public static (string Restored, string[] Damage) Run(Archive archive, Actor actor, string path, string name)
    {
        actor.RequireAdministrator();
        RequirePossible(archive);
        return (Restore(archive, actor, path, name), Verification.Run(archive));
    }

    private static string Restore(Archive archive, Actor actor, string path, string name)
    {
        using Scratch scratch = archive.NewScratch();
        try
        {
            Manifest manifest =
                BackupFile.Read(path, name, (file, copy) => AtomicFile.Write(scratch.PathOf(file), copy));
            using Database restored = OpenSound(scratch.PathOf(Archive.DatabaseName));
            Migrations.Apply(restored, name, Migrations.Steps);
            BackupState.Clear(restored);
            List<string> folders = FoldersIn(manifest, restored);
            restored.Run($"DELETE FROM loose_folders");
            new Change(restored, actor, archive.Clock.GetLocalNow())
                .Audit("Restored a backup", details: $"Made on {manifest.MadeAt.InWords()}");
            TakeOver(archive, restored, scratch, folders);
            int nights = (int)restored.Number($"SELECT count(*) FROM nights")!;
            return $"The backup of {manifest.MadeAt.InWords()} is restored, with {TrendTerms.Nights(nights)}.";
        }
        catch (Exception failure) when (failure is InvalidDataException or JsonException
            || (failure is SqliteException && DiskTrouble.Of(failure) is null))
        {
            throw new ClinicException(
                $"{name}: this is not a whole EdgeApnea backup, so nothing was restored. {failure.Message}");
        }
    }

    private static Database OpenSound(string path)
    {
        Database? database = null;
        string? damage;
        try
        {
            damage = new FileInfo(path).Length == 0 ? "It has 0 bytes" : DatabaseCheck.FindDamage(database = new(path));
        }
        catch (SqliteException failure) when (DiskTrouble.Of(failure) is null)
        {
            damage = failure.Message;
        }

        if (damage is null)
        {
            return database!;
        }

        database?.Dispose();
        throw new InvalidDataException($"{Archive.DatabaseName} is damaged. {damage.TrimEnd('.')}.");
    }

    /// <summary>No name in the database may lead out of its night's or its study's folder.</summary>
    private static List<string> FoldersIn(Manifest manifest, Database restored)
    {
        IEnumerable<StoredFile> FilesOf(NightRecord night) => night.Joined.Prepend(night.File)
            .Select(file => new StoredFile(NightFolder.InRecording(file), null))
            .Concat(FileRecords.Of(restored, night.Id));

        List<(string Folder, IEnumerable<StoredFile> Files)> folders =
        [
            .. NightRecords.Where(restored, $"1").Select(night => (night.Folder, FilesOf(night))),
            .. StudyRecords.All(restored).Select(study => (study.Folder, StudyFiles.Of(restored, study.Id))),
        ];
        string? lacking = (
            from each in folders
            from file in each.Files
            let name = file.NameInArchive(each.Folder)
            where !BackupFile.IsArchives(name) || !(manifest.Files.ContainsKey(name) || manifest.Missing.Contains(name))
            select name).FirstOrDefault()
            ?? folders.Select(each => each.Folder).FirstOrDefault(folder => !Guid.TryParseExact(folder, "N", out _));
        return lacking is null
            ? folders.ConvertAll(each => each.Folder)
            : throw new InvalidDataException($"{lacking} is not in it.");
    }

    private static void RequirePossible(Archive archive)
    {
        if (!archive.Read(IsPossible))
        {
            throw ClinicException.Conflict(
                "This archive has been used, and a backup is restored only into a new one. Give a new folder.");
        }
    }

    /// <summary>
    /// The database comes last, in one transaction. Until then the folders are loose, and a kill clears them.
    /// </summary>
    private static void TakeOver(Archive archive, Database restored, Scratch scratch, List<string> folders)
    {
        lock (archive.Files)
        {
            RequirePossible(archive);
            archive.RemoveLooseFolders();
            using Database live = archive.Connect();
            Accounts.Copy(live, restored);
            live.InTransaction(() =>
                folders.Sum(folder => live.Run($"INSERT OR IGNORE INTO loose_folders VALUES ({folder})")));
            Directory.CreateDirectory(Path.Join(archive.Root, Archive.NightsName));
            foreach (string folder in folders)
            {
                Directory.CreateDirectory(scratch.PathOf(Path.Join(Archive.NightsName, folder)))
                    .MoveTo(archive.FolderOf(folder).Root);
            }

            restored.CopyTo(live);
        }
    }
}
