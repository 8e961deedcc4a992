using EdgeApnea.Recordings;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>Mends a stored night from its original. Signed documents are never made again.</summary>
internal sealed class NightRepair(Archive archive)
{
    /// <summary>Null unless these files are the original of a night that is damaged.</summary>
    public JobLine? From(Actor actor, Arrival arrival)
    {
        Guid? identity = arrival.Sitting.IsJoined ? null : arrival.Headers().FirstOrDefault()?.Identity;
        string[] fingerprints = identity is null ? [Fingerprints.OfBytes(arrival.AllFiles)] : [];
        lock (archive.Files)
        {
            if (archive.Read(database => Fingerprints.Find(database, identity, fingerprints)) is not { } night
                || Damaged(night) is not [_, ..] before)
            {
                return null;
            }

            foreach (string path in arrival.AllFiles)
            {
                if (PlaceOf(path, night, arrival, before) is { } place)
                {
                    Put(night, place, path);
                }
            }

            return Conclude(actor, night, before);
        }
    }

    /// <summary>
    /// A sync that finds no intact copy of a night writes a new one. That takes the place of the damaged one.
    /// </summary>
    /// <param name="sync">Copies the night into its folder, and returns the copy's path.</param>
    /// <returns>Where the copy is now.</returns>
    public string BySync(Job job, NightRecord night, Func<string> sync)
    {
        List<StoredFile> before = Damaged(night);
        string copy = sync();
        lock (archive.Files)
        {
            if (before.Find(file => archive.FilesOf(night).PathOf(file) == night.PathIn(archive)) is { } place)
            {
                Put(night, place, copy);
                if (copy != night.PathIn(archive) && !archive.FilesOf(night).Has(copy))
                {
                    File.Delete(copy);
                }

                copy = night.PathIn(archive);
            }

            if (before.Count > 0)
            {
                job.Tell(Conclude(job.Actor, night, before));
            }

            return copy;
        }
    }

    private List<StoredFile> Damaged(NightRecord night) =>
        archive.FilesOf(night).Check().FindAll(file => file.Damage is not null);

    /// <summary>The damaged file that this one is the original of, whatever it is called now.</summary>
    private StoredFile? PlaceOf(string path, NightRecord night, Arrival arrival, List<StoredFile> damaged)
    {
        var digest = Digest.Of(path);
        IReadOnlyList<string> stored = night.SittingIn(archive).Files;
        int index = arrival.Sitting.Files.ToList().IndexOf(path);
        bool isRenamed = index >= 0 && stored.Count == arrival.Sitting.Files.Count;
        string name = Path.GetFileName(isRenamed ? stored[index] : path);

        // A file that was lost before it had a digest has no row, but the recording that lacks it has.
        var unknown = new StoredFile(NightFolder.InRecording(name), Digest: null);
        return damaged.Find(file => file.Digest == digest)
            ?? (night.Identity is not null ? damaged.Find(file => file.Name == unknown.Name)
                : damaged.Exists(file => file is { IsRecording: true, Digest: null }) ? unknown
                : null);
    }

    private void Put(NightRecord night, StoredFile place, string original)
    {
        string path = archive.FilesOf(night).PathOf(place);
        bool isOtherCopy = night.Identity is not null && Digest.Of(original) != place.Digest;
        if (isOtherCopy && Timeline.SecondsOf(NightFile.Open(original).ToNight().Epochs) < night.Seconds)
        {
            throw new ClinicException("it is shorter than the damaged night in the archive, and cannot repair it.");
        }

        if (original != path)
        {
            // It may hold raw samples that the other copy lacks.
            if (isOtherCopy && File.Exists(path))
            {
                File.Move(path, Path.Join(Path.GetDirectoryName(path), $".{Guid.NewGuid():N}.damaged"));
            }

            using FileStream source = File.OpenRead(original);
            AtomicFile.Write(path, source.CopyTo);
        }

        if (isOtherCopy)
        {
            archive.Write(Actor.Software, change => archive.FilesOf(night).Record(change, path));
        }
    }

    private JobLine Conclude(Actor actor, NightRecord night, List<StoredFile> before)
    {
        NightFiles files = archive.FilesOf(night);
        if (Damaged(night) is var still
            && !still.Exists(file => file.IsRecording)
            && still.Find(file => file.Name == NightFolder.AutomaticName) is { } automatic)
        {
            files.Write(files.PathOf(automatic), NightJson.Render(night.Analyse(archive).Findings));
        }

        List<StoredFile> after = files.Check();
        List<StoredFile> mended =
            after.FindAll(file => file.Damage is null && before.Exists(old => old.Name == file.Name));
        string names = string.Join(", ", mended.Select(file => file.Name));
        if (mended.Count > 0)
        {
            archive.Write(actor, change => change.Audit("Repaired a night", night.Patient?.Id, night.Id, names));
        }

        if (night.IsUnreadable
            && mended.Exists(night.IsReadFrom)
            && !after.Exists(file => night.IsReadFrom(file) && file.Damage is not null))
        {
            Rescoring.Score(archive, night.Id);
        }

        bool holdsLess = mended.Exists(file =>
            file.IsRecording && file.Digest!.Length < before.Find(old => old.Name == file.Name)!.Digest?.Length);
        string[] warnings =
        [
            .. holdsLess ? ["This copy has fewer raw signals than the archive had. Fetch them again."] : (string[])[],
            .. after.Where(file => file.Damage is not null).Select(file => file.Complaint(night)),
        ];
        string done = mended.Count > 0 ? $"Night {night.Id} is repaired: {names}." : "Nothing was repaired.";
        return new(
            warnings.Length > 0 ? Outcome.Warning : Outcome.Done,
            string.Join(' ', [done, .. warnings]),
            Link.ToNight(night.Id));
    }
}
