namespace EdgeApnea.Clinic;

/// <summary>Imports the file that somebody made at home for their doctor. Doing so again changes nothing.</summary>
internal sealed class HandoverImport(Archive archive, NightCarrier carrier, FaultLog log)
{
    /// <param name="patient">Null to go by the name in the file.</param>
    public void Run(Job job, string path, long? patient)
    {
        using Scratch scratch = archive.NewScratch();
        try
        {
            job.Progress = ($"Checking {Path.GetFileName(path)}", null);
            (Handover list, List<CarriedNight> nights) = HandoverReader.Unpack(path, scratch, job.Cancel);
            PatientRecord[] holders = [.. nights.Select(night => Stored(night)?.Patient).OfType<PatientRecord>()];
            long? owner = patient is long given ? Confirmed(job, list, given, holders) : OwnerOf(job, list, holders);
            carrier.Run(job, nights, owner, keepsLabels: false);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            job.Tell(Outcome.Failed, UnreadFile.Of(path, failure, log).Reason);
        }
    }

    private static bool HasName(Handover list, PatientRecord patient) =>
        list.Name is { } name && SearchText.Of(name) == SearchText.Of(patient.Name);

    private static bool HasOtherBirthday(Handover list, PatientRecord patient) =>
        list.Born is { } born && patient.Born is { } own && born != own;

    private static string Sender(Handover list) =>
        $"\u2068{list.Name ?? "somebody"}\u2069{(list.Born is { } born ? $", born {born.InWords()}" : "")}";

    /// <summary>Names are spelt in many ways, so another name alone does not refuse the file.</summary>
    /// <param name="holders">The patients who have some of its nights already.</param>
    private long Confirmed(Job job, Handover list, long id, PatientRecord[] holders)
    {
        PatientRecord patient = archive.Read(database => PatientRecords.Get(database, id));
        if (HasOtherBirthday(list, patient))
        {
            throw ClinicException.Conflict(
                $"these are the nights of {Sender(list)}, and this patient was born {patient.Born?.InWords()}, so none "
                + "was imported. Choose the right patient, or have the date corrected.");
        }

        if (Array.Find(holders, holder => holder.Id != id) is { } other)
        {
            throw ClinicException.Conflict(
                $"some of its nights are filed under {other.InSentence()}, so none was imported. Choose that patient, "
                + "or move those nights first.");
        }

        if (list.Name is not null && !HasName(list, patient))
        {
            job.Tell(Outcome.Warning, $"The file names {Sender(list)}. Check that this is {patient.InSentence()}.");
        }

        return id;
    }

    /// <summary>
    /// A name alone never files nights under a patient who is here. That takes a night in common too, as a second file
    /// from the same home has. Somebody who is like no patient becomes one.
    /// </summary>
    private long? OwnerOf(Job job, Handover list, PatientRecord[] holders)
    {
        if (holders.Distinct().ToArray() is [var holder] && HasName(list, holder) && !HasOtherBirthday(list, holder))
        {
            return holder.Id;
        }

        string? doubt = list.Name is null ? "The file names nobody."
            : holders.Length > 0 ? $"The file names {Sender(list)}, but some of its nights are another patient’s."
            : archive.Read(database => Namesakes.Question(database, new(0, list.Name, null, list.Born)));
        if (doubt is not null)
        {
            job.Tell(
                Outcome.Warning,
                $"{doubt} New nights are left unfiled. To file them all, import it again from the patient’s page.",
                new Link("Patients", "/patients"));
            return null;
        }

        long id = archive.Write(job.Actor, change => PatientRecords.Add(change, new(0, list.Name!, null, list.Born)));
        job.Tell(Outcome.Done, $"{Sender(list)} was added as a patient.", new Link("Their page", $"/patients/{id}"));
        return id;
    }

    /// <summary>Null also where it cannot be read, which its own import then reports.</summary>
    private NightRecord? Stored(CarriedNight night)
    {
        try
        {
            Arrival arrival = night.ToArrival();
            Guid? identity = arrival.Sitting.IsJoined ? null : arrival.Headers().FirstOrDefault()?.Identity;
            string bytes = Fingerprints.OfBytes(arrival.AllFiles);
            return archive.Read(database => Fingerprints.Find(database, identity, [bytes]));
        }
        catch (IOException)
        {
            return null;
        }
    }
}
