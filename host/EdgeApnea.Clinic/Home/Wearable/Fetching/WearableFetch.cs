using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Finds the person's wearable, and brings its new nights in as theirs. It changes only its clock.</summary>
internal sealed class WearableFetch(Archive archive, Jobs jobs, WearableSearch search, DeviceSync sync, Bedtime bedtime)
{
    private readonly Lock _lock = new();
    private Attempt? _attempt;
    private Guid? _wantedAgain;

    /// <summary>The latest, while it is worth showing.</summary>
    public Attempt? Attempt => _attempt is { IsPast: false } latest && jobs.All.Contains(latest.Job) ? latest : null;

    /// <summary>The latest job that has reached the wearable.</summary>
    public Job? Connected { get; private set; }

    /// <summary>By the latest fetch.</summary>
    public IReadOnlyList<LeftOutNight> LeftOut { get; private set; } = [];

    /// <summary>It does nothing while one is under way, as from another tab.</summary>
    /// <param name="form">May answer the last attempt's question, or name a night that was left out.</param>
    public void Start(Actor actor, Form form)
    {
        lock (_lock)
        {
            if (_attempt is { IsUnderWay: true })
            {
                return;
            }

            WearableAnswer? answer = _attempt?.Question?.AnswerIn(form);
            Guid? again = answer is not null ? _wantedAgain
                : Guid.TryParse(form.Secret("again"), out Guid identity) ? identity
                : null;
            bedtime.Own?.Attempt.Stop();
            _wantedAgain = again;
            _attempt = new(
                jobs, archive.Clock, "Fetching your nights", actor, needsDevice: true, job => Run(job, answer, again));
        }
    }

    private void Run(Job job, WearableAnswer? answer, Guid? again)
    {
        using Connection connection = search.ByAnyLink(job, answer);
        Connected = job;
        DeviceClient device = Places.Device(connection.Source);
        bool clockWasWrong = WearableClock.IsWrong(device.Status, archive.Clock);
        if (connection.Place == Place.Simulated)
        {
            job.Tell(Outcome.Warning, "The simulated wearable’s night is synthetic. It says nothing about you.");
        }
        else if (WearableClock.SetIfOff(device, device.Status, archive.Clock) && clockWasWrong)
        {
            job.Tell(
                Outcome.Warning,
                "The wearable’s clock was wrong, and is now set. Its earlier nights may have no date or a wrong one.");
        }

        BringAll(job, device, connection.Place == Place.Simulated ? null : device.ReadSettings().StudyCode, again);
    }

    private void BringAll(Job job, DeviceClient device, string? studyCode, Guid? again)
    {
        IReadOnlyList<NightEntry> entries = device.ListNights();
        List<LeftOutNight> leftOut = [];
        foreach (NightEntry entry in entries.Where(entry => entry.Number != device.RecordingNight))
        {
            if (Bring(job, device, entry, studyCode, again) is { } night)
            {
                leftOut.Add(night);
            }
        }

        LeftOut = leftOut;
        foreach (string reason in leftOut.Select(night => night.Reason).Distinct())
        {
            job.Tell(Outcome.Unchanged, reason, new Link("See which", FetchPage.LeftOutAddress));
        }

        if (device.RecordingNight != 0)
        {
            job.Tell(Outcome.Warning, LinkWords.StillRecording);
        }
        else if (entries.Count == 0)
        {
            job.Tell(
                Outcome.Warning,
                "The wearable holds no nights yet. Wear it tonight, and fetch in the morning.",
                new Link("Before bed", BedtimePage.Address));
        }
    }

    /// <summary>A night that fails does not stop the others. Returns one that was left out.</summary>
    private LeftOutNight? Bring(Job job, DeviceClient device, NightEntry entry, string? studyCode, Guid? again)
    {
        job.Progress = ($"Reading night {entry.Number}", null);
        try
        {
            NightHeader header = device.ReadHeader(entry, job.Cancel) ?? throw new IOException("its log is empty.");
            if (header.Identity != again
                && archive.Read(database => LeftOutNight.Of(database, header, studyCode)) is { } leftOut)
            {
                return leftOut;
            }

            // A sync's warnings are for a technician. This is the one that a wearer can do something about.
            bool isPartial = false;
            JobLine line = sync.Bring(
                job, device, entry, header, Person.Of(archive).Id, synced => isPartial = synced.LacksNeededRaw);
            job.Tell(isPartial ? AsPartial(line, entry) : line);
        }
        catch (IOException failure) when (failure is not DeviceException { Refusal: null })
        {
            string name = $"Night {entry.Number} on the wearable";
            job.Tell(failure is RecordingException && device.ReadLength(entry, job.Cancel) is null
                ? new JobLine(Outcome.Unchanged, $"{name} holds no signal, and was left out.")
                : new JobLine(Outcome.Failed, $"{name} was not fetched. {Why(failure)}"));
        }

        return null;
    }

    private static JobLine AsPartial(JobLine line, NightEntry entry) => line with
    {
        Outcome = Outcome.Warning,
        Taking = line.Outcome == Outcome.Unchanged ? Taking.Known : Taking.Added,
        Caveat = $"Part of night {entry.Number} is still on the wearable, and counts as missing until it comes by "
            + "cable. Take off every sensor, plug the wearable in, and fetch again.",
    };

    private static string Why(IOException failure) => failure is DeviceException refused
        ? LinkWords.Of(refused)
        : DiskTrouble.Of(failure)?.Refusal
            ?? "Fetch again. If you still miss a night, tell whoever gave you the wearable: "
            + $"“{(failure as RecordingException)?.Problem ?? failure.Message}”";
}
