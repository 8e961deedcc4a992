namespace EdgeApnea.Clinic;

/// <summary>Runs jobs in the background, and remembers the last few.</summary>
internal sealed class Jobs(FaultLog log) : IDisposable
{
    private const int MostFinished = 20;

    private readonly List<(Job Job, CancellationTokenSource Stop)> _jobs = [];
    private int _deviceIsHeld;

    /// <summary>The latest first.</summary>
    public IReadOnlyList<Job> All
    {
        get
        {
            lock (_jobs)
            {
                return [.. _jobs.Select(each => each.Job)];
            }
        }
    }

    public Job? Find(Guid id) => All.FirstOrDefault(job => job.Id == id);

    public Job Get(Guid id) => Find(id) ?? throw new ClinicException(
        "This task is no longer remembered. Whatever it finished is kept.", StatusCodes.Status404NotFound);

    /// <summary>Until it is disposed, nothing else can use a device or write what one sent.</summary>
    public IDisposable HoldDevice() => Interlocked.Exchange(ref _deviceIsHeld, 1) == 0
        ? new Hold(this)
        : throw ClinicException.Conflict("A device is being read. Wait until that ends, or stop it.");

    /// <param name="held">Disposed when the work has ended.</param>
    public Job Start(string title, Actor actor, IDisposable? held, Action<Job> work)
    {
        var stop = new CancellationTokenSource();
        var job = new Job(title, actor, stop.Token);
        job.Work = Task.Factory.StartNew(
            () => Run(job, held, work), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        lock (_jobs)
        {
            _jobs.Insert(0, (job, stop));
            _jobs.Where(each => each.Job.Work.IsCompleted).Skip(MostFinished).ToList()
                .ForEach(old => _jobs.Remove(old));
        }

        return job;
    }

    public void Stop(Job job)
    {
        lock (_jobs)
        {
            _jobs.Find(each => each.Job == job).Stop?.Cancel();
        }
    }

    /// <summary>Lines can name patients, so finished jobs go, and the others forget these deleted nights.</summary>
    public void Forget(long[] nights)
    {
        lock (_jobs)
        {
            _jobs.RemoveAll(each => each.Job.Work.IsCompleted);
            _jobs.ForEach(each => each.Job.Forget(nights));
        }
    }

    /// <summary>Stops every job, and waits for it to do so.</summary>
    public void StopAll()
    {
        Job[] jobs = [.. All];
        Array.ForEach(jobs, Stop);
        Task.WaitAll(jobs.Select(job => job.Work));
    }

    public void Dispose() => StopAll();

    private void Run(Job job, IDisposable? held, Action<Job> work)
    {
        try
        {
            using (held)
            {
                work(job);
            }
        }
        catch (OperationCanceledException)
        {
            job.Tell(Outcome.Warning, "Stopped. What was finished is kept.");
        }
        catch (Exception failure)
        {
            job.Tell(Outcome.Failed, log.Explain(failure));
        }
    }

    private sealed class Hold(Jobs jobs) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref jobs._deviceIsHeld, 0);
    }
}
