using EdgeApnea.Devices;

namespace EdgeApnea.Clinic;

/// <summary>A job with a wearable, which may end in a question. Safe across threads.</summary>
internal sealed class Attempt
{
    /// <summary>Outlasts a survey of the radio, which cannot be cut short.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(8);

    /// <summary>So that last night's question or error does not greet them tonight.</summary>
    private static readonly TimeSpan ShownFor = TimeSpan.FromMinutes(15);

    private readonly Jobs _jobs;
    private readonly TimeProvider _clock;
    private volatile WearableQuestion? _question;
    private DateTimeOffset _endedAt;

    /// <param name="needsDevice">False for work with a wearable of its own making.</param>
    /// <exception cref="ClinicException">Another job has the device.</exception>
    public Attempt(Jobs jobs, TimeProvider clock, string title, Actor actor, bool needsDevice, Action<Job> work)
    {
        (_jobs, _clock) = (jobs, clock);
        Job = jobs.Start(title, actor, needsDevice ? Hold(jobs) : null, job => Run(job, work));
    }

    public Job Job { get; }

    public bool IsUnderWay => !Job.Work.IsCompleted && !Job.Cancel.IsCancellationRequested;

    public bool IsPast => Job.Work.IsCompleted && _clock.GetUtcNow() - _endedAt > ShownFor;

    /// <summary>Null until the device is free for the answer.</summary>
    public WearableQuestion? Question => Job.Work.IsCompleted && !Job.Cancel.IsCancellationRequested ? _question : null;

    /// <summary>Why it ended early; null if it has not, or was stopped.</summary>
    public string? Problem => Job.Work.IsCompleted && !Job.Cancel.IsCancellationRequested
        ? Job.Lines.LastOrDefault(line => line.Outcome == Outcome.Failed)?.Text
        : null;

    /// <summary>Withdraws its question too, and waits a while for the link to close.</summary>
    public void Stop()
    {
        _jobs.Stop(Job);
        Job.Work.Wait(LongestStop);
    }

    private static IDisposable Hold(Jobs jobs)
    {
        try
        {
            return jobs.HoldDevice();
        }
        catch (ClinicException)
        {
            throw ClinicException.Conflict(
                "EdgeApnea is busy with the wearable or your nights. Wait until that ends, and try again.");
        }
    }

    private void Run(Job job, Action<Job> work)
    {
        try
        {
            work(job);
        }
        catch (QuestionException asked)
        {
            _question = asked.Question;
        }
        catch (DeviceException failure)
        {
            job.Tell(Outcome.Failed, LinkWords.Of(failure));
        }
        finally
        {
            _endedAt = _clock.GetUtcNow();
        }
    }
}
