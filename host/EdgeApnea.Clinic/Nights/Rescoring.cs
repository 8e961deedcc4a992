namespace EdgeApnea.Clinic;

/// <summary>
/// Scores, in the background, each night that has no result or no summary from this software. Each is stored by itself,
/// so the next start goes on where a stop left off. No signed result or document is touched.
/// </summary>
internal sealed class Rescoring(Archive archive, FaultLog log) : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly Lock _starting = new();

    /// <summary>Ends when every night has been tried, or the server stops. It never fails.</summary>
    public Task Work { get; private set; } = Task.CompletedTask;

    private static Sql IsDue => $"({NightResults.IsStale} OR {NightSummaries.IsMissing})";

    /// <summary>Does nothing where the night is gone, or a change has given it a newer result meanwhile.</summary>
    public static void Store(Archive archive, long id, NightResult result) => archive.Write(Actor.Software, change =>
    {
        NightRecord? night = Due(change.Database, id);
        if (night is { Current: not null })
        {
            // Only its summary was missing, so nothing that anybody has seen changes.
            NightSummaries.Store(change, id, result.Summary);
            change.Database.Run($"UPDATE nights SET unreadable = 0 WHERE id = {id}");
        }
        else if (night is not null)
        {
            string before = NightResults.LastStored(change.Database, id)?.InWords() ?? "none";
            NightResults.SetCurrent(change, id, result);
            string details = $"{before} to {result.InWords()}; {NightResults.Scorer}";
            change.Audit("Scored a night again", night.Patient?.Id, id, details);
        }
    });

    /// <summary>Past <see cref="OpenNights"/>, which is left to the nights that are being reviewed.</summary>
    public static void Score(Archive archive, long id)
    {
        if (archive.Read(database => Due(database, id)) is { } night)
        {
            ReportVersion version = archive.Read(database => ReportVersions.Get(database, id, night.Version));
            Store(archive, id, NightResult.Of(night.Analyse(archive).With(version.Corrections)));
        }
    }

    /// <summary>A page that was loaded with the stale figures can then neither change nor sign its night.</summary>
    public void OutdatePages() => archive.TryWrite(Actor.Software, change => change.Database.Run($"""
        UPDATE nights SET revision = revision + 1
        WHERE id IN (SELECT n.id FROM {NightRecords.Joined} WHERE {NightResults.IsStale})
        """));

    public void Start()
    {
        lock (_starting)
        {
            Work = Work.ContinueWith(
                _ => Logged(ScoreAll),
                CancellationToken.None,
                TaskContinuationOptions.LongRunning,
                TaskScheduler.Default);
        }
    }

    /// <summary>Waits for the night that is being scored.</summary>
    public void Dispose()
    {
        _stop.Cancel();
        Work.Wait();
        _stop.Dispose();
    }

    private static NightRecord? Due(Database database, long id) =>
        NightRecords.Where(database, $"n.id = {id} AND {IsDue}").SingleOrDefault();

    /// <summary>The unsigned come first, since they have no result to show, and of those the latest.</summary>
    private void ScoreAll()
    {
        List<long> nights = archive.Read(database => database.All(
            $"""
            SELECT n.id FROM {NightRecords.Joined} WHERE {IsDue}
            ORDER BY n.unreadable, {NightResults.IsStale} DESC, n.status = {NightStatus.Signed}, n.id DESC
            """,
            row => row.Get<long>("id")));
        foreach (long id in nights.TakeWhile(_ => !_stop.IsCancellationRequested && archive.Trouble is null))
        {
            if (!Logged(() => Score(archive, id)) && archive.Trouble is null)
            {
                archive.Write(Actor.Software, change =>
                    change.Database.Run($"UPDATE nights SET unreadable = 1 WHERE id = {id}"));
            }
        }
    }

    /// <summary>False where the work failed. Opening the night then tells its user why.</summary>
    private bool Logged(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception failure)
        {
            log.Explain(failure);
            return false;
        }
    }
}
