using System.IO.Compression;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>All that the archive holds of one patient, as a ZIP file that needs no EdgeApnea to be read.</summary>
internal static class PatientExport
{
    private const string CorrectedName = "corrected.json";

    /// <param name="stream">Is written from front to back, and left open.</param>
    public static void Write(Archive archive, Actor actor, long id, Stream stream)
    {
        using Database database = archive.Connect();
        PatientRecord patient = PatientRecords.Get(database, id);
        List<NightRecord> nights = NightRecords.OfPatient(database, id);
        List<Study> studies = Study.OfPatient(database, id);
        archive.Note(actor, "Exported a patient's data", id);

        // Not disposed on a failure, which would finish the file and make it look whole.
        var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Dictionary<long, object?> corrected =
            nights.ToDictionary(night => night.Id, night => AddCorrected(zip, archive, night));
        using (Stream entry = zip.CreateEntry("patient.json").Open())
        {
            PatientJson.Write(entry, database, patient, nights, corrected, studies);
        }

        using (Stream entry = zip.CreateEntry("audit.csv").Open())
        {
            new AuditTrail(id).WriteCsv(database, entry);
        }

        nights.ForEach(night => Backup.AddNight(zip, FolderOf(night), archive, night));
        studies.ForEach(study => Backup.AddStudy(zip, FolderOf(study), archive, study.Record));
        zip.Dispose();
    }

    /// <summary>The files of one night alone: its recording, its automatic result and its signed documents.</summary>
    /// <inheritdoc cref="Write"/>
    public static void WriteNight(Archive archive, Actor actor, long id, Stream stream)
    {
        NightRecord night = archive.Read(database => NightRecords.Get(database, id));
        archive.Note(actor, "Took out a night's files", night.Patient?.Id, id);
        var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Backup.AddNight(zip, FolderOf(night), archive, night);
        zip.Dispose();
    }

    public static string FolderOf(NightRecord night) => $"night-{night.Id}";

    public static string FolderOf(Study study) => $"study-{study.Id}";

    /// <summary>
    /// Adds the findings of a night's latest version, where it has corrections. Returns what patient.json says of them:
    /// their file, or why there is none.
    /// </summary>
    private static object? AddCorrected(ZipArchive zip, Archive archive, NightRecord night)
    {
        Corrections corrections =
            archive.Read(database => ReportVersions.Get(database, night.Id, night.Version)).Corrections;
        if (corrections.IsEmpty)
        {
            return null;
        }

        NightFindings findings;
        try
        {
            findings = night.Assessment.AppliedTo(night.Analyse(archive).With(corrections).Findings);
        }
        catch (Exception failure) when (ClinicException.IsExpected(failure))
        {
            return new { Problem = "The recording cannot be read, so it was not scored." };
        }

        using Stream entry = zip.CreateEntry($"{FolderOf(night)}/{CorrectedName}").Open();
        entry.Write(NightJson.Render(findings));
        return new { File = CorrectedName };
    }
}
