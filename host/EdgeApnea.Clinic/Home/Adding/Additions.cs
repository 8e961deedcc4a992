using System.Collections.Concurrent;

namespace EdgeApnea.Clinic;

/// <summary>The jobs that bring nights. What became of dropped or restored files is kept until it is seen.</summary>
internal sealed class Additions(Jobs jobs)
{
    private readonly ConcurrentDictionary<Guid, bool> _unseen = new();

    /// <summary>A fetch is among them. A watch over the sensors is not, and has no end to measure it by.</summary>
    public IEnumerable<Job> UnderWay => jobs.All.Where(
        job => !job.Work.IsCompleted && (_unseen.ContainsKey(job.Id) || job.Progress.Done is not null));

    /// <inheritdoc cref="Jobs.Start"/>
    public Job Start(string title, Actor actor, IDisposable held, Action<Job> work)
    {
        Job job = jobs.Start(title, actor, held, work);
        _unseen[job.Id] = true;
        return job;
    }

    /// <summary>Of those under way, and of those that have ended since the last news.</summary>
    /// <param name="after">One to tell of even if it has been seen.</param>
    public Html News(Guid? after = null)
    {
        // Those under way come first, so that one which ends meanwhile is not missed.
        Job[] underWay = [.. UnderWay];
        Job[] ended =
            [.. jobs.All.Where(job => job.Work.IsCompleted && (_unseen.TryRemove(job.Id, out _) || job.Id == after))];
        return $"""
            {Html.Each(ended, job => $"{ProgressPage.Summary(job)}")}
            {Html.Each(underWay.Except(ended), job => $"""
                <p class="news">More nights are on their way. <a href="{job.Address}">See how far that is</a></p>
                """)}
            """;
    }
}
