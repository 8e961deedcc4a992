using Microsoft.Data.Sqlite;

namespace EdgeApnea.Clinic;

/// <summary>Checks a whole archive: its database, and every file against its digest.</summary>
internal static class Verification
{
    /// <summary>Returns a sentence on each damaged thing. Damaged nights are marked, and mended ones cleared.</summary>
    /// <exception cref="ClinicException">The database is damaged, so nothing can be held against it.</exception>
    public static string[] Run(Archive archive, CancellationToken cancel = default)
    {
        RequireDatabase(archive);
        List<string> damage = [];
        foreach (NightRecord night in archive.Read(database => NightRecords.Where(database, $"1 ORDER BY n.id")))
        {
            cancel.ThrowIfCancellationRequested();
            damage.AddRange(archive.FilesOf(night).Check()
                .Where(file => file.Damage is not null)
                .Select(file => file.Complaint(night)));
        }

        return [.. damage, .. OfStudies(archive, cancel), .. StrayFolders(archive)];
    }

    /// <summary>A sentence on each damaged report of a study. Such damage is not stored, so this reads them.</summary>
    public static IEnumerable<string> OfStudies(Archive archive, CancellationToken cancel = default) =>
        archive.Read(StudyRecords.All).SelectMany(study =>
        {
            cancel.ThrowIfCancellationRequested();
            var files = new StudyFiles(archive, study);
            return files.Check().Where(file => file.Damage is not null).Select(files.Complaint);
        });

    public static void RequireDatabase(Archive archive)
    {
        DatabaseCheck.RequireBytes(Path.Join(archive.Root, Archive.DatabaseName), archive.Root);
        try
        {
            using Database database = archive.Connect();
            DatabaseCheck.Require(database, archive.Root);
        }
        catch (SqliteException failure) when (DiskTrouble.Of(failure) is null)
        {
            throw DatabaseCheck.Damaged(archive.Root, failure.Message);
        }
    }

    /// <summary>A database that was emptied or put back from an old copy is sound in itself. These show it.</summary>
    public static IEnumerable<string> StrayFolders(Archive archive)
    {
        // Listed first, since a folder is made after its row and removed before it.
        var nights = new DirectoryInfo(Path.Join(archive.Root, Archive.NightsName));
        DirectoryInfo[] folders = nights.Exists ? nights.GetDirectories() : [];
        HashSet<string> known = [.. archive.Read(database => database.All(
            $"SELECT folder FROM nights UNION SELECT folder FROM studies UNION SELECT folder FROM loose_folders",
            row => row.Text(0)))];
        return from folder in folders
               where Guid.TryParseExact(folder.Name, "N", out _)
               where !known.Contains(folder.Name) && Directory.Exists(folder.FullName)
               select $"{Archive.NightsName}/{folder.Name} is a night that {Archive.DatabaseName} has lost, and no "
                   + "backup takes it. Restore an earlier backup, or move it out and import its recording again.";
    }
}
