using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;

namespace EdgeApnea.Clinic;

/// <summary>What a backup says of itself. It is the last entry of the ZIP file.</summary>
/// <param name="Files">The SHA-256 of every other entry, by name.</param>
internal sealed record Manifest(string Format, int Version, DateTimeOffset MadeAt, Dictionary<string, string> Files)
{
    public const string Name = "manifest.json";
    public const string BackupFormat = "EdgeApnea backup";
    public const int LatestVersion = 1;
}

/// <summary>Writes a whole archive as one ZIP file, while it is in use.</summary>
internal static class Backup
{
    /// <summary>
    /// The database is copied at one moment, and then the files of the nights that it names. Those are only ever added
    /// to or replaced whole, so no lock is needed; a night that is deleted meanwhile fails the backup.
    /// </summary>
    /// <param name="stream">Is written from front to back, and left open.</param>
    public static void Write(Archive archive, Actor actor, Stream stream)
    {
        actor.RequireAdministrator();
        archive.Write(actor, change => change.Note("Began a backup"));
        using Scratch scratch = archive.NewScratch();
        string snapshot = scratch.PathOf(Archive.DatabaseName);
        List<NightRecord> nights = Snapshot(archive, snapshot);

        // Not disposed on a failure, which would finish the file and make it look whole.
        var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var digests = new Dictionary<string, string>
        {
            [Archive.DatabaseName] = Add(zip, Archive.DatabaseName, snapshot),
        };
        foreach (string path in nights.SelectMany(night => FilesOf(archive, night)))
        {
            string name = Path.GetRelativePath(archive.Root, path).Replace('\\', '/');
            digests[name] = Add(zip, name, path);
        }

        using (Stream entry = zip.CreateEntry(Manifest.Name).Open())
        {
            var manifest =
                new Manifest(Manifest.BackupFormat, Manifest.LatestVersion, archive.Clock.GetLocalNow(), digests);
            JsonSerializer.Serialize(entry, manifest, JsonSerializerOptions.Web);
        }

        zip.Dispose();
    }

    /// <summary>The files that a night's rows vouch for, and none that is half written.</summary>
    /// <exception cref="ClinicException">One is missing.</exception>
    public static IEnumerable<string> FilesOf(Archive archive, NightRecord night)
    {
        NightFolder folder = archive.FolderOf(night.Folder);
        string[] named =
        [
            night.PathIn(archive),
            folder.Automatic,
            .. Enumerable.Range(1, night.Status == NightStatus.Signed ? night.Version : night.Version - 1)
                .SelectMany(version => DocumentKind.All.Select(kind => Path.Join(folder.Signed(version), kind.File))),
        ];
        return named.FirstOrDefault(path => !File.Exists(path)) is { } missing
            ? throw new ClinicException($"{missing} is missing. If night {night.Id} was just deleted, try again.")
            : named.Union(Directory.GetFiles(folder.Recording).Where(path => Path.GetFileName(path)[0] != '.').Order());
    }

    /// <summary>Returns the file's SHA-256.</summary>
    public static string Add(ZipArchive zip, string name, string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using Stream entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
        return Copy(file, entry);
    }

    /// <summary>Returns the SHA-256 of what was copied.</summary>
    public static string Copy(Stream source, Stream target)
    {
        using var hash = SHA256.Create();
        using var hashed = new CryptoStream(source, hash, CryptoStreamMode.Read, leaveOpen: true);
        hashed.CopyTo(target);
        return Convert.ToHexStringLower(hash.Hash!);
    }

    private static List<NightRecord> Snapshot(Archive archive, string path)
    {
        using Database live = archive.Connect();
        using var copy = new Database(path);
        live.CopyTo(copy);
        return NightRecords.Where(copy, $"1");
    }
}
