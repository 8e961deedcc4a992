namespace EdgeApnea.Clinic;

/// <summary>Whose a night is. What was written for one patient never passes to another.</summary>
internal static class Filing
{
    /// <summary>What to ask before a night leaves its patient; null where nobody has worked on it.</summary>
    /// <param name="patient">Null for nobody, or for somebody who is yet to be added.</param>
    public static string? Question(NightRecord night, long? patient)
    {
        if (night is not { Patient: { } old, SignedVersions: 0 } || old.Id == patient)
        {
            return null;
        }

        string?[] warnings =
        [
            night.IsInSignedStudy ? SignedNights.Warning : null,
            night.Note.Length > 0 || night.Assessment != Assessment.Empty || night.Current is { IsCorrected: true }
                ? $"Moving the night clears its note and all that was written in its draft for {old.InSentence()}. "
                  + "Their audit trail keeps the words. The night keeps its corrections and any scorer’s file."
                : null,
        ];
        return string.Join(' ', warnings.OfType<string>()) is [_, ..] all ? all : null;
    }

    /// <summary>A signed report names its patient for good, so a night that has one cannot leave them.</summary>
    /// <param name="patient">Null for nobody.</param>
    public static void Move(Change change, long id, long? patient)
    {
        NightRecord night = NightRecords.Get(change.Database, id);
        if (night.Patient?.Id == patient)
        {
            return;
        }

        if (patient is not null)
        {
            PatientRecords.Get(change.Database, patient.Value);
        }

        if (night.SignedVersions > 0)
        {
            throw ClinicException.Conflict(
                "This night has been signed for another patient. Download its recording, have an administrator delete "
                + "the night, and import it for the right one.");
        }

        if (night.Patient is { } old)
        {
            AuditTrail.LeaveWriting(change, id, old.Id);
            ReportVersions.Store(change, id, night.Version, Assessment.Empty);
            NightRecords.StoreNote(change, night, "");
            SignedNights.Release(change, id);
            change.Audit("Took a night away from a patient", old.Id, id);
        }

        change.Database.Run($"UPDATE nights SET patient = {patient}, revision = revision + 1 WHERE id = {id}");
        if (patient is not null)
        {
            change.Audit("Filed a night under a patient", patient, id);
        }
    }
}
