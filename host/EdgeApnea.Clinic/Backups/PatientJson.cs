using System.Text.Encodings.Web;
using System.Text.Json;
using EdgeApnea.Documents;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>The patient.json of a <see cref="PatientExport"/>.</summary>
internal static class PatientJson
{
    private const int Version = 4;

    private static readonly JsonSerializerOptions Layout = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,

        // Names stay legible. The file is never part of a page, which is what the default guards.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <param name="corrected">By night, what is to be said of its corrected findings.</param>
    public static void Write(
        Stream stream,
        Database database,
        PatientRecord patient,
        List<NightRecord> nights,
        Dictionary<long, object?> corrected,
        List<Study> studies)
    {
        var described = new
        {
            SchemaVersion = Version,
            patient.Name,
            patient.Identifier,
            patient.Born,
            Context = Contexts.OfPatient(database, patient.Id).Select(Contexts.Describe),
            Devices = Handouts.OfPatient(database, patient.Id)
                .Select(handout =>
                    new { handout.Serial, StudyCode = handout.Code, handout.PreparedAt, handout.ReturnedAt }),
            Nights = nights.Select(night => new
            {
                Folder = PatientExport.FolderOf(night),
                night.File,
                JoinedFiles = night.Joined,
                night.Start,
                night.IsDatedByHand,
                night.Note,
                Result = Describe(night.Result),
                CorrectedFindings = corrected[night.Id],
                Versions = ReportVersions.Of(database, night.Id).Select(Describe),
            }),
            Studies = studies.Select(Describe),
        };
        JsonSerializer.Serialize(stream, described, Layout);
    }

    private static object? Describe(NightResult? result) => result is null ? null : new
    {
        Severity = result.Severity.JsonName(),
        result.Ahi,
        result.IndexName,
        Odi3 = result.Odi,
        Corrected = result.IsCorrected,
        OnTreatment = result.IsOnTreatment,
        result.Alerts,
    };

    private static object Describe(ReportVersion version) => new
    {
        version.Number,
        version.Assessment.Interpretation,
        NotAccepted = version.Assessment.Overrules,
        Treatment = version.Assessment.Treatment is { } treatment
            ? new { Kind = treatment.Kind.JsonName(), treatment.Details }
            : null,
        Diagnosis = Describe(version.Assessment.Diagnosis),
        version.Assessment.Advice,
        version.Physician,
        version.SignedAt,
        version.SignedAhi,
        Corrections = JsonElement.Parse(StoredJson.Write(version.Corrections)),
    };

    /// <summary>Its draft, where it has one, is its last version.</summary>
    private static object Describe(Study study) => new
    {
        Folder = PatientExport.FolderOf(study),
        FirstEvening = study.Record.Period.First,
        LastEvening = study.Record.Period.Last,
        Nights = study.Trend.Nights.Select(night => new
        {
            Folder = PatientExport.FolderOf(study.Nights.Single(record => record.Id == night.Id)),
            Label = night.Label?.Text,
            OnTreatment = night.IsOnTreatment,
            night.LeftOutBecause,
        }),
        Versions = Enumerable.Range(1, study.Version).Select(number =>
        {
            StudyVersion? signed = study.Versions.Find(version => version.Number == number);
            Assessment written = signed?.Assessment ?? study.Record.Assessment;
            return new
            {
                Number = number,
                written.Interpretation,
                NotAccepted = written.Overrules,
                Diagnosis = Describe(written.Diagnosis),
                written.Advice,
                signed?.Physician,
                signed?.SignedAt,
                signed?.SignedAhi,
            };
        }),
    };

    private static object? Describe(Diagnosis? diagnosis) => diagnosis is (var text, var code)
        ? new { Text = text, System = code is null ? null : DiagnosisCode.NameOf(code.System), Code = code?.Value }
        : null;
}
