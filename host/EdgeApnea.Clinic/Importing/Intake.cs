using EdgeApnea.Protocol;
using EdgeApnea.Recordings;
using EdgeApnea.Reports.Json;
using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>The one way by which a recording enters the archive, or grows there.</summary>
internal sealed class Intake(Archive archive, OpenNights open)
{
    public static bool IsWearables(string path) => InputFiles.IsNight(path);

    /// <summary>Of a WFDB record, which is read from other files too.</summary>
    public static bool IsHeader(string path) => path.EndsWith(".hea", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Analyses a recording and copies it in, unless that night is there already. The night exists only once its files
    /// are on the disk and its row is committed, so a kill at any moment leaves all of it or none.
    /// </summary>
    /// <param name="parts">The other files that it is read from, which lie beside it.</param>
    /// <exception cref="IOException">It cannot be read.</exception>
    public Intaken Add(
        Actor actor, string path, IReadOnlyList<string> parts, ReadOptions reading, long? patient) =>
        Add(actor, new Arrival(new([path]), _ => parts), reading, patient);

    /// <summary>The same for a night in any number of files. It replaces the untouched nights of its parts.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    public Intaken Add(Actor actor, Arrival arrival, ReadOptions reading, long? patient)
    {
        Sitting sitting = arrival.Sitting;
        var analysed = AnalysedNight.OfSitting(sitting, ImportOptions.Request(reading));
        NightFindings findings = analysed.Findings;
        NightHeader[] headers = arrival.Headers();
        Guid? identity = sitting.IsJoined ? null : headers.FirstOrDefault()?.Identity;
        string[] digests = identity is null ? Fingerprints.Of(arrival.AllFiles, analysed) : [];
        string[] ofParts =
            sitting.IsJoined ? [.. sitting.Files.Select(arrival.WithParts).Select(Fingerprints.OfBytes)] : [];
        var night = new NewNight(
            $"{Guid.NewGuid():N}",
            Path.GetFileName(sitting.Path),
            findings.Recording,
            findings.DurationSeconds,
            NightResult.Of(analysed))
        {
            Reading = reading,
            Joined = [.. sitting.Files.Skip(1).Select(file => Path.GetFileName(file))],
            Identity = identity,
        };
        if (identity is null)
        {
            Fingerprints.Update(archive, findings.Recording.Start, findings.DurationSeconds);
        }

        lock (archive.Files)
        {
            if (archive.Read(database => Fingerprints.Find(database, identity, digests)) is { } known)
            {
                return known.Patient is null && patient is long owner
                    ? new(FileUnder(actor, known.Id, owner), Taking.Filed)
                    : new(known, Taking.Known);
            }

            JoinedParts parts =
                archive.Read(database => new JoinedParts(database, ofParts, headers.Select(each => each.Identity)));
            night = night with { Patient = parts.Owner(patient) };
            arrival = arrival with { Label = parts.LabelFor(arrival) };
            List<NightRecord> replaced = sitting.IsJoined ? parts.Replaced(archive, arrival) : [];
            try
            {
                archive.Write(
                    actor, change => change.Database.Run($"INSERT INTO loose_folders VALUES ({night.Folder})"));
                List<string> kept = Keep(archive.FolderOf(night.Folder), arrival.AllFiles, findings);
                NightRecord added = archive.Write(actor, change =>
                {
                    replaced.ForEach(part => Deletion.Remove(change, part, "Joined a night into a longer one"));
                    NightRecord record = Register(change, night, [.. digests, .. ofParts], headers);
                    archive.FilesOf(record).Record(change, kept);
                    if (arrival.Label is not null)
                    {
                        OwnLabel.Give(change, record, arrival.Label);
                    }

                    return NightRecords.Get(change.Database, record.Id);
                });
                return new(added, Taking.Added);
            }
            finally
            {
                archive.RemoveLooseFolders();
            }
        }
    }

    /// <summary>
    /// Brings the database up to date with a wearable's night, whose file may have grown or been copied afresh.
    /// Returns whether that changed the findings, which a signed night then needs a new version for.
    /// </summary>
    public bool Refresh(Actor actor, NightRecord night, string path)
    {
        archive.FilesOf(night).RecordSynced(path);
        string file = Path.GetFileName(path);
        var copy = NightFile.Open(path);
        int seconds = Timeline.SecondsOf(copy.ToNight().Epochs);
        if (file == night.File && seconds == night.Seconds && !(copy.HasDeferredEpochs && HasNewResult(night)))
        {
            return false;
        }

        // Analysed now, so that the transaction finds it done.
        NightFindings automatic = open.Review(night with { File = file }).Automatic;
        lock (archive.Files)
        {
            archive.FilesOf(night).Write(archive.FolderOf(night.Folder).Automatic, NightJson.Render(automatic));
            archive.Write(actor, change =>
            {
                NightRecord now = NightRecords.Get(change.Database, night.Id) with { File = file };
                Review review = open.Review(now);
                ReportVersions.Reopen(change, now);
                change.Database.Run($"""
                    UPDATE nights SET file = {file}, seconds = {seconds}, additions = additions + 1 WHERE id = {now.Id}
                    """);
                NightResults.SetCurrent(change, now.Id, NightResult.Of(review.Corrected));
                change.Audit(
                    "Added to a night's recording", now.Patient?.Id, now.Id, $"Now {NightClock.Length(seconds)}");
            });
        }

        return true;
    }

    /// <summary>Puts a copy that holds more in place of a wearable's night. No sync may be under way.</summary>
    public void Replace(Actor actor, NightRecord night, string copy)
    {
        using FileStream source = File.OpenRead(copy);
        AtomicFile.Write(night.PathIn(archive), source.CopyTo);
        Refresh(actor, night, night.PathIn(archive));
    }

    /// <summary>Raw samples that fill in a slow board's epochs change the findings, and not the length.</summary>
    private bool HasNewResult(NightRecord night) =>
        night.Current is { } stored && stored != open.Review(night).Result;

    private NightRecord FileUnder(Actor actor, long night, long patient) => archive.Write(actor, change =>
    {
        NightRecords.Assign(change, night, patient);
        return NightRecords.Get(change.Database, night);
    });

    private static NightRecord Register(Change change, NewNight night, string[] digests, NightHeader[] headers)
    {
        if (night.Patient is long patient)
        {
            PatientRecords.Get(change.Database, patient);
        }

        Array.ForEach(headers, header => Handouts.NoteNight(change, header.Label, night.Seconds));
        long id = NightRecords.Add(change, night);
        Array.ForEach(digests, digest =>
            change.Database.Run($"INSERT OR IGNORE INTO fingerprints VALUES ({digest}, {id})"));
        return NightRecords.Get(change.Database, id);
    }

    /// <summary>Returns the paths of all that it wrote.</summary>
    private static List<string> Keep(NightFolder folder, IEnumerable<string> files, NightFindings findings)
    {
        List<string> kept = [folder.Automatic];
        foreach (string file in files)
        {
            kept.Add(Path.Join(folder.Recording, Path.GetFileName(file)));
            using FileStream source = File.OpenRead(file);
            AtomicFile.Write(kept[^1], source.CopyTo);
        }

        AtomicFile.Write(folder.Automatic, stream => stream.Write(NightJson.Render(findings)));
        return kept;
    }
}
