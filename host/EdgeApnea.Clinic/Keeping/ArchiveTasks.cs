namespace EdgeApnea.Clinic;

/// <summary>What a command can do to an archive. All but a restoration work while it is being served.</summary>
/// <remarks>Whatever is refused is an <see cref="IOException"/> whose message says why.</remarks>
public static class ArchiveTasks
{
    /// <param name="stream">Gets a ZIP file, and is left open.</param>
    public static void Backup(string folder, Stream stream)
    {
        using var archive = Archive.Open(folder);
        Clinic.Backup.Write(archive, Actor.Owner, stream);
    }

    /// <param name="folder">New, empty, or an archive that was never used.</param>
    /// <returns>A sentence on what was restored.</returns>
    public static string Restore(string backup, string folder)
    {
        if (!File.Exists(backup))
        {
            throw new ClinicException($"{backup}: there is no such file.");
        }

        using var archive = Archive.Claim(folder);
        return Restoration.Run(archive, Actor.Owner, backup, backup);
    }

    /// <summary>A night's latest report: as it was signed, or else as a draft.</summary>
    /// <param name="asFhir">False for the PDF.</param>
    public static byte[] Report(string folder, long night, bool asFhir)
    {
        using var archive = Archive.Open(folder);
        NightRecord record = archive.Read(database => NightRecords.Get(database, night));
        return new Signatures(archive, new OpenNights(archive))
            .GiveOut(Actor.Owner, record, record.Version, asFhir ? DocumentKind.Fhir : DocumentKind.Pdf);
    }
}
