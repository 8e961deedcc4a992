using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;
using EdgeApnea.Sync;

namespace EdgeApnea.Clinic;

/// <summary>Brings a device's nights into the archive. It never changes the device.</summary>
internal sealed class DeviceSync(Archive archive, Intake intake, NightRepair repair)
{
    /// <summary>
    /// One night that fails does not stop the others. A card is quick, so all its raw samples come too.
    /// </summary>
    public void Run(Job job, INightSource source)
    {
        IReadOnlyList<NightEntry> entries = source.ListNights();
        long? latestBefore = archive.Read(LatestNight);
        foreach (NightEntry entry in entries)
        {
            try
            {
                job.Tell(Take(job, source, entry));
            }
            catch (IOException failure) when (failure is not DeviceException { Refusal: null })
            {
                string why = (failure as RecordingException)?.Naming(ImportOptions.NameOf).Problem ?? failure.Message;
                job.Tell(Outcome.Failed, $"Night {entry.Number}: {why}");
            }
        }

        if (entries.Count == 0)
        {
            job.Tell(Outcome.Warning, "The device holds no nights.");
        }

        bool broughtANight = archive.Read(LatestNight) > latestBefore;
        if (source is DeviceClient { RecordingNight: 0 } device)
        {
            SettleHandout(job, device.Status.SerialNumber, broughtANight);
        }
        else if (source is CardReader && !broughtANight && archive.Read(Handouts.StillOut).Count > 0)
        {
            job.Tell(
                Outcome.Warning,
                "A card with no new night does not say which device it is from. If that device is back, mark it so.",
                new Link("Devices", "/devices"));
        }
    }

    /// <summary>Adds a finished night, or brings its copy up to date.</summary>
    /// <param name="owner">Whose it is; null to go by its study code.</param>
    /// <param name="copied">Told how the copying went, before the night is analysed.</param>
    public JobLine Bring(
        Job job, INightSource source, NightEntry entry, NightHeader header, long? owner, Action<SyncedNight> copied)
    {
        string name = $"Night {entry.Number}";
        RawRequest? raw = source is CardReader ? RawRequest.Whole : null;
        if (archive.Read(database => NightRecords.WithIdentity(database, header.Identity)) is { } known)
        {
            string copy = CopyOnto(job, source, entry, known, raw, copied);
            return intake.Refresh(job.Actor, known, copy)
                ? new(Outcome.Done, $"{name} has grown since its last sync.", Link.ToNight(known.Id))
                : new Intaken(known, Taking.Known).Line(name);
        }

        string path = Copy(job, source, entry, archive.TransferOf(header.Identity), raw, copied);
        try
        {
            job.Progress = ($"Analysing night {entry.Number}", null);
            long? wearer = owner ?? archive.Read(database => Handouts.WearerOf(database, header));
            JobLine line = intake.Add(job.Actor, path, [], ReadOptions.None, wearer).Line(name);
            return wearer is not null ? line : line with
            {
                Text = $"{line.Text} {archive.Read(database => UnfiledNight.Of(database, header)).Reason}",
            };
        }
        finally
        {
            Scratch.Remove(archive.TransferOf(header.Identity));
        }
    }

    /// <summary>Adds raw samples to a night that is in the archive.</summary>
    public void FetchRaw(Job job, INightSource source, NightRecord night, RawRequest request)
    {
        NightEntry entry = source.ListNights()
                .FirstOrDefault(each => source.ReadHeader(each, job.Cancel)?.Identity == night.Identity)
            ?? throw new ClinicException(
                $"{source.Name}: this night is not on it. Connect the device that recorded it.");
        intake.Refresh(job.Actor, night, CopyOnto(job, source, entry, night, request, TellWarnings(job)));
        archive.Write(job.Actor, change => change.Audit(
            "Fetched raw signals",
            night.Patient?.Id,
            night.Id,
            request == RawRequest.Whole ? "All" : $"{request.From} to {request.To} from the start"));
        job.Tell(Outcome.Done, "The raw signals are in the archive.", Link.ToNight(night.Id));
    }

    private static long? LatestNight(Database database) => database.Number($"SELECT coalesce(max(id), 0) FROM nights");

    private static Action<SyncedNight> TellWarnings(Job job) => synced =>
    {
        foreach (string warning in synced.Warnings)
        {
            job.Tell(Outcome.Warning, warning);
        }
    };

    private static string Copy(
        Job job, INightSource source, NightEntry entry, string folder, RawRequest? raw, Action<SyncedNight> copied)
    {
        SyncedNight synced =
            new NightSync(source, folder) { Raw = raw, Progress = new Meter(job) }.Copy(entry, job.Cancel);
        copied(synced);
        return synced.Path ?? throw new ClinicException(synced.Failure ?? "it could not be read.");
    }

    /// <summary>
    /// A device that is synced is back, even with no night of its patient's. One that has just been prepared, and is
    /// synced for a false start or for an earlier patient's night, has yet to go home.
    /// </summary>
    private void SettleHandout(Job job, string serial, bool broughtANight)
    {
        if (archive.Read(database => Handouts.LatestOf(database, serial)) is not { IsOut: true } handout)
        {
            return;
        }

        Link? patient = handout.Patient is long id ? new("That patient", $"/patients/{id}") : null;
        if (broughtANight && handout.MayBeAtTheDesk(archive.Clock.GetLocalNow()))
        {
            job.Tell(
                Outcome.Unchanged,
                $"The device is still out as {handout.Code}, which has brought no whole night yet.",
                patient);
            return;
        }

        archive.Write(job.Actor, change => Handouts.MarkReturned(change, handout));
        job.Tell(
            Outcome.Warning,
            $"The device went out as {handout.Code}, and is back with no new night. If the same patient takes it home "
            + "now, choose “They have it” on their page. For anybody else, prepare it again.",
            patient);
    }

    private string CopyOnto(
        Job job, INightSource source, NightEntry entry, NightRecord night, RawRequest? raw, Action<SyncedNight> copied)
    {
        string folder = archive.FolderOf(night.Folder).Recording;
        return repair.BySync(job, night, () => Copy(job, source, entry, folder, raw, copied));
    }

    private JobLine Take(Job job, INightSource source, NightEntry entry)
    {
        string name = $"Night {entry.Number}";
        job.Progress = ($"Reading night {entry.Number}", null);
        if (entry.Number == source.RecordingNight)
        {
            return new(Outcome.Warning, $"{name} is still being recorded. Sync again when it has ended.");
        }

        NightHeader header = source.ReadHeader(entry, job.Cancel)
            ?? throw new ClinicException("its summary log is empty or damaged.");
        if (archive.Read(database => NightRecords.WasDeleted(database, header.Identity)))
        {
            return new(Outcome.Unchanged, $"{name} was deleted from this archive, and is left out.");
        }

        return Bring(job, source, entry, header, owner: null, TellWarnings(job));
    }

    private sealed class Meter(Job job) : IProgress<SyncProgress>
    {
        public void Report(SyncProgress value) => job.Progress = (
            $"Copying {(value.Log == LogKind.Raw ? "raw signals of " : "")}night {value.Night}: "
            + $"{value.DoneBytes / 1000:N0} of {value.TotalBytes / 1000:N0} kB",
            (double)value.DoneBytes / value.TotalBytes);
    }
}
