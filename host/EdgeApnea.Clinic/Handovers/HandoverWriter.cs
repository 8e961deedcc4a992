using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace EdgeApnea.Clinic;

internal static class HandoverWriter
{
    /// <param name="stream">Is written from front to back, and left open.</param>
    /// <exception cref="DamageException">A night is damaged. Nothing has been written.</exception>
    public static void Write(Archive archive, PatientRecord person, Stream stream)
    {
        List<NightRecord> nights = archive.Read(database => NightRecords.OfPatient(database, person.Id));
        nights.ForEach(night => archive.FilesOf(night).Require(night.IsReadFrom));

        // Not disposed on a failure, which would finish the file and make it look whole.
        var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        HandedNight[] handed = [.. nights.Select((night, index) => Add(zip, archive, night, index))];
        byte[] list = JsonSerializer.SerializeToUtf8Bytes(
            new Handover(
                Handover.FormatName,
                Handover.LatestVersion,
                archive.Clock.GetLocalNow(),
                person.GivenName(),
                person.Born,
                handed),
            Handover.Json);
        Add(zip, Handover.ListName, new MemoryStream(list));
        Add(zip, Handover.DigestName, new MemoryStream(Encoding.ASCII.GetBytes(Digest.Of(list).Sha256)));
        zip.Dispose();
    }

    private static HandedNight Add(ZipArchive zip, Archive archive, NightRecord night, int index)
    {
        List<HandedFile> files = [];
        foreach (string path in night.PathsIn(archive))
        {
            string name = Path.GetFileName(path);
            Digest digest = Add(zip, Handover.EntryOf(index, name), Digest.OpenShared(path));
            files.Add(new(name, digest.Length, digest.Sha256));
        }

        return new(
            [.. files],
            JsonElement.Parse(StoredJson.Write(night.Reading)),
            night.Label()?.Text,
            night.Label() is { IsTreatment: true });
    }

    /// <summary>Closes the source.</summary>
    private static Digest Add(ZipArchive zip, string name, Stream source)
    {
        using (source)
        {
            using Stream entry = zip.CreateEntry(name).Open();
            return Digest.OfCopy(source, entry);
        }
    }
}
