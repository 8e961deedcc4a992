namespace EdgeApnea.Clinic;

/// <summary>Removes health data for good. The audit trail keeps who did what and when, under bare numbers.</summary>
internal sealed class Deletion(Archive archive, OpenNights open, Jobs jobs)
{
    public void DeletePatient(Actor actor, long patient) => Delete(actor, change =>
    {
        actor.RequireAdministrator();
        PatientRecords.Get(change.Database, patient);
        List<NightRecord> nights = NightRecords.OfPatient(change.Database, patient);
        nights.ForEach(night => Remove(change, night));
        StudyRecords.OfPatient(change.Database, patient).ForEach(study => StudyRecords.Remove(change, study));
        AuditTrail.BlankPatient(change, patient);
        change.Database.Run($"DELETE FROM patients WHERE id = {patient}");
        change.Audit("Deleted a patient", patient);
        return [.. nights.Select(night => night.Id)];
    });

    public void DeleteNight(Actor actor, long night) => DeleteNights(actor, [night]);

    public void DeleteNights(Actor actor, long[] nights) => Delete(actor, change =>
    {
        actor.RequireAdministrator();
        Array.ForEach(nights, night => Remove(change, NightRecords.Get(change.Database, night)));
        return nights;
    });

    /// <summary>Its files go with the archive's other loose folders.</summary>
    public static void Remove(Change change, NightRecord night, string action = "Deleted a night")
    {
        change.Database.Run($"""
            INSERT INTO loose_folders VALUES ({night.Folder});
            INSERT INTO deleted_nights SELECT identity FROM nights WHERE id = {night.Id} AND identity IS NOT NULL;
            DELETE FROM nights WHERE id = {night.Id}
            """);
        AuditTrail.BlankNight(change, night.Id);
        change.Audit(action, night.Patient?.Id, night.Id);
    }

    /// <param name="remove">Changes the database, and returns the nights that went.</param>
    public void Delete(Func<long[]> remove)
    {
        // A sync that is under way could write into a folder that has just been removed.
        using IDisposable device = jobs.HoldDevice();
        lock (archive.Files)
        {
            jobs.Forget(remove());
            open.Forget();

            // Whose a broken sync is, is not known. Removing them all costs only the time to fetch them again.
            Scratch.Remove(archive.TransfersRoot);
            if (!archive.FinishDeleting())
            {
                throw ClinicException.Conflict(
                    "It is deleted, but another program has some of its files open. They go at the next start.");
            }
        }
    }

    private void Delete(Actor actor, Func<Change, long[]> remove) => Delete(() => archive.Write(actor, remove));
}
