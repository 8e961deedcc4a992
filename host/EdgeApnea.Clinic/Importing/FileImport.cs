using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Takes in the files that were dropped together. One that fails does not stop the others.</summary>
internal sealed class FileImport(Archive archive, Intake intake, NightRepair repair, Jobs jobs, FaultLog log)
{
    /// <summary>The files that are not parts of another, each with the parts that it is read from.</summary>
    public static Dictionary<string, IReadOnlyList<string>> Recordings(IReadOnlyList<string> files)
    {
        Dictionary<string, IReadOnlyList<string>> parts = files.ToDictionary(file => file, PartsOf);
        return parts.ExceptBy(parts.Values.SelectMany(each => each), each => each.Key).ToDictionary();
    }

    public void Run(Job job, ImportBatch batch)
    {
        job.Progress = ("Reading the files", null);
        Dictionary<string, IReadOnlyList<string>> recordings = Recordings(batch.Files);
        if (batch.Splits)
        {
            recordings = Split(job, recordings, batch.Reading);
        }

        IReadOnlyList<Sitting> found = Sittings.Of(
            recordings.Count > 1 || batch.JoinsStored ? recordings.Keys : [], batch.Reading).Nights;
        Sitting[] placed = batch.Joins ? [.. found.Where(night => night.IsJoined || batch.JoinsStored)] : [];
        IEnumerable<string> alone = recordings.Keys.Except(placed.SelectMany(night => night.Files));
        Sitting[] nights = [.. placed, .. alone.Select(path => new Sitting([path]))];
        StoredPieces? stored = batch is { JoinsStored: true, Patient: long owner } ? new(archive, owner) : null;
        foreach ((int done, Sitting night) in nights.Index())
        {
            job.Cancel.ThrowIfCancellationRequested();
            string name = Path.GetFileName(night.Path);
            job.Progress = ($"Analysing {name}", (double)done / nights.Length);
            try
            {
                (Sitting whole, ReadOptions reading, NightLabel? label) =
                    stored?.Around(night, batch.Reading) ?? (night, batch.Reading, null);
                var arrival = new Arrival(whole, path => recordings.GetValueOrDefault(path, [])) { Label = label };
                Array.ForEach(Import(job.Actor, arrival, reading, batch.Patient), job.Tell);
            }
            catch (RecordingException) when (IsBesideRecord(night.Path, batch))
            {
                job.Tell(Outcome.Unchanged, $"{name} was not kept: the record beside it is read without it.");
            }
            catch (Exception failure)
            {
                Action<UnreadFile> tell = batch.Unread ?? (file => job.Tell(Outcome.Failed, file.Reason));
                tell(UnreadFile.Of(night.Path, failure, log));
            }
        }

        foreach (JobLine line in found.SelectMany(night => batch.Joins ? Doubts(night) : Hint(night, batch.Patient)))
        {
            job.Tell(line);
        }
    }

    /// <summary>One night. A repair comes first, and a wearable's file may then still add to its night.</summary>
    /// <returns>At least one line.</returns>
    public JobLine[] Import(Actor actor, Arrival arrival, ReadOptions reading, long? patient)
    {
        JobLine? repaired = repair.From(actor, arrival) is { } done ? done with { Taking = Taking.Repaired } : null;
        if (arrival.Sitting.IsJoined || !Intake.IsWearables(arrival.Sitting.Path))
        {
            return [repaired ?? Take(actor, arrival, reading, patient)];
        }

        JobLine line = TakeWearables(actor, arrival, patient);
        return repaired is null ? [line] : line.Outcome == Outcome.Unchanged ? [repaired] : [repaired, line];
    }

    /// <summary>A recording of several days gives way to a new file for each night, beside it.</summary>
    private static Dictionary<string, IReadOnlyList<string>> Split(
        Job job, Dictionary<string, IReadOnlyList<string>> recordings, ReadOptions reading)
    {
        Dictionary<string, IReadOnlyList<string>> split = [];
        foreach ((string path, IReadOnlyList<string> parts) in recordings)
        {
            job.Cancel.ThrowIfCancellationRequested();
            void Warn(string warning) => job.Tell(Outcome.Warning, $"{Path.GetFileName(path)}: {warning}");
            foreach (string night in NightSplitter.Split(path, reading, Path.GetDirectoryName(path)!, Warn))
            {
                split[night] = night == path ? parts : [];
            }
        }

        return split;
    }

    /// <summary>Of a file that has no start. One that cannot be read has had a line of its own.</summary>
    private static IEnumerable<JobLine> Doubts(Sitting night) => night.Notices.Where(_ => night.Start is null)
        .Select(notice => new JobLine(Outcome.Warning, $"{Path.GetFileName(night.Path)}: {notice}"));

    private static IEnumerable<JobLine> Hint(Sitting night, long? patient)
    {
        string address = patient is null ? "/import?join=true" : $"/import?join=true&patient={patient}";
        return night.Suggestion?.Naming(ImportOptions.NameOf) is { } notice
            ? [new JobLine(Outcome.Warning, notice.Text, new Link("Import them again, joined", address))]
            : [];
    }

    /// <summary>Such as a WFDB record's file of labels, which is no recording.</summary>
    private static bool IsBesideRecord(string path, ImportBatch batch) =>
        !InputFiles.IsRecording(path) && batch.Files.Contains(Path.ChangeExtension(path, ".hea"));

    /// <summary>None where the header cannot be read, which its own import then reports.</summary>
    private static IReadOnlyList<string> PartsOf(string path)
    {
        try
        {
            return Intake.IsHeader(path) ? [.. SignalFile.Open(path).Parts.Except([path])] : [];
        }
        catch (IOException)
        {
            return [];
        }
    }

    private JobLine Take(Actor actor, Arrival arrival, ReadOptions reading, long? patient)
    {
        IReadOnlyList<string> files = arrival.Sitting.Files;
        long? owner = files.Where(Intake.IsWearables).Aggregate(patient, (known, path) => OwnerOf(path, known));
        Intaken taken = intake.Add(actor, arrival, reading, owner);
        string name = Path.GetFileName(files[0]);
        JobLine line = taken.Line(files.Count > 1 ? $"The night of {files.Count} files from {name}" : name, patient);
        const string Advice = "It was read with other options. To use these, delete that night and import it again.";
        return StoredJson.Write(taken.Night.Reading) == StoredJson.Write(reading) ? line : line with
        {
            Outcome = Outcome.Warning,
            Text = $"{line.Text} {Advice}",
            Caveat = $"{name} is here already. {Advice}",
            Taking = Taking.Known,
        };
    }

    /// <summary>
    /// Verifies a wearable's night. It is the given patient's, or else that of its study code, unless it is in the
    /// archive: staff may have unfiled it on purpose.
    /// </summary>
    private long? OwnerOf(string path, long? patient)
    {
        var copy = NightFile.Open(path);
        copy.VerifyRaw();
        long? wearer = archive.Read(database => Handouts.WearerOf(database, copy.Header));
        bool isKnown = archive.Read(database => NightRecords.WithIdentity(database, copy.Header.Identity)) is not null;
        return wearer is not null && patient is not null && wearer != patient
            ? throw new ClinicException($"its study code, {copy.Header.Label}, was given to another patient.")
            : patient ?? (isKnown ? null : wearer);
    }

    private JobLine TakeWearables(Actor actor, Arrival arrival, long? patient)
    {
        string path = arrival.Sitting.Path;
        string name = Path.GetFileName(path);
        Intaken taken = intake.Add(actor, arrival, ReadOptions.None, OwnerOf(path, patient));
        NightRecord night = taken.Night;
        if (taken.How != Taking.Added && NightFile.Open(path).Extends(NightFile.Open(night.PathIn(archive))))
        {
            using IDisposable device = jobs.HoldDevice();
            intake.Replace(actor, night, path);
        }
        else if (taken.How == Taking.Added || !intake.Refresh(actor, night, night.PathIn(archive)))
        {
            // Only a repair can have put a longer copy in place since the night was scored.
            return taken.Line(name, patient);
        }

        return new(Outcome.Done, $"{name} holds more of a night in the archive, and is added.", Link.ToNight(night.Id));
    }
}
