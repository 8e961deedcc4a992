namespace EdgeApnea.Clinic;

/// <summary>
/// Restores a backup apart, and carries its nights over. So it overwrites nothing, and can bring back one night that
/// was deleted by mistake.
/// </summary>
internal sealed class HomeRestore(Archive archive, NightCarrier carrier)
{
    public void Run(Job job, string backup)
    {
        job.Progress = ("Checking every file", null);
        using Scratch scratch = archive.NewScratch();

        // The file for the doctor holds as much, and a lay person may take the one for the other.
        if (HandoverReader.Recognises(backup))
        {
            (Handover list, List<CarriedNight> handed) =
                InLayWords(backup, () => HandoverReader.Unpack(backup, scratch, job.Cancel));
            Carry(job, handed, new(0, list.Name ?? Person.Unnamed, null, list.Born));
            return;
        }

        using var restored = Archive.Claim(scratch.Path, archive.Clock);
        InLayWords(backup, () => BackupRestore.Run(restored, job.Actor, backup, Path.GetFileName(backup)));
        if (!restored.Read(Person.Owns))
        {
            throw new ClinicException(
                "That is a clinic’s backup, and not one person’s, so nothing was restored. Choose a backup that was "
                + "made on this page.");
        }

        ILookup<bool, NightRecord> areWhole = restored.Read(database => NightRecords.Where(database, $"1"))
            .ToLookup(night => !restored.FilesOf(night).Stored().Exists(
                file => night.IsReadFrom(file) && file.Damage is not null));
        foreach (NightRecord night in areWhole[false])
        {
            job.Tell(Outcome.Failed, $"The night of {night.When()} is damaged in this backup. Add its file again.");
        }

        Carry(job, [.. areWhole[true].Select(night => CarriedNight.Of(restored, night))], Person.Of(restored));
    }

    private static T InLayWords<T>(string backup, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ClinicException refusal)
            when (!refusal.Message.EndsWith("Update EdgeApnea.", StringComparison.Ordinal))
        {
            throw new ClinicException(
                $"{Path.GetFileName(backup)} is not a backup, or is damaged, so nothing was restored. Choose a file "
                + "whose name begins with “edgeapnea-backup”, or try an older one.");
        }
    }

    /// <summary>Names are spelt in many ways, so they decide only where a date of birth is missing.</summary>
    private static bool AreTwoPeople(PatientRecord one, PatientRecord other) =>
        one.Born is not null && other.Born is not null
            ? one.Born != other.Born
            : (one.GivenName(), other.GivenName()) is ({ } name, { } otherName)
                && SearchText.Of(name) != SearchText.Of(otherName);

    private static string Named(PatientRecord person) =>
        $"\u2068{person.GivenName() ?? "somebody"}\u2069{(person.Born is { } born ? $", born {born.InWords()}" : "")}";

    private void Carry(Job job, List<CarriedNight> nights, PatientRecord then)
    {
        PatientRecord now = Person.Of(archive);
        if (AreTwoPeople(now, then))
        {
            throw ClinicException.Conflict(
                $"That backup is of {Named(then)}, and the nights here are of {Named(now)}, so nothing was restored. "
                + "If both are you, first give the same name and date of birth under “For my doctor”.");
        }

        archive.Write(job.Actor, change => PatientRecords.Update(
            change, now with { Name = now.GivenName() ?? then.Name, Born = now.Born ?? then.Born }));
        carrier.Run(job, nights, now.Id, keepsLabels: true);
        if (nights is [])
        {
            job.Tell(Outcome.Warning, "That backup holds no night that can be restored.");
        }
    }
}
