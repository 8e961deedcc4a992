using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Sync;

/// <summary>One night's sync: find what the PC has, fetch what it lacks, and write the two as one file.</summary>
/// <param name="warn">Takes what follows "night 3".</param>
internal sealed class NightTransfer(
    CardNight night, PartialNight partial, Action<string> warn, IProgress<SyncProgress>? progress)
{
    /// <summary>Whether it is a slow board's night, and some of the raw log stayed on the card.</summary>
    public bool LacksNeededRaw { get; private set; }

    /// <summary>Returns the path of the copy, which is left untouched when there is nothing to add.</summary>
    public string Run(SyncFolder folder, RawRequest? raw)
    {
        if (night.IsBeingRecorded)
        {
            warn("is still being recorded. Sync again afterwards.");
        }

        NightFile? copy = FindCopy(folder);
        if (!night.Continues(new HeldLogs(partial.Fetched.Pieces)))
        {
            partial.Fetched.Clear();
        }

        string path = copy?.Path ?? folder.NewPath(night.Header);
        var inCopy = new HeldLogs(copy?.Pieces ?? []);
        var held = new HeldLogs([.. inCopy.Pieces, .. partial.Fetched.Pieces]);
        Fetch(night.Summary);
        if (raw is not null)
        {
            Fetch(Locate(raw, held));
        }

        if (!night.IsBeingRecorded && held.CountMissing(night.Raw) > 0 && held.HasDeferredEpochs(night.Summary))
        {
            Complete(() => Fetch(night.Raw), isAskedForLess: raw is not null);
            LacksNeededRaw = held.CountMissing(night.Raw) > 0;
        }

        if (partial.Fetched.Pieces.Count > 0)
        {
            RequireSameNight();

            // A long fetch gives another night the time to take the name.
            path = copy?.Path ?? folder.NewPath(night.Header);
            partial.Finish(held.Pieces, path, replace: copy is not null);
        }

        return path;

        void Fetch(LogRange range) =>
            this.Fetch(range, held, new SyncProgress(night.Number, path, range.Log, 0, inCopy.CountMissing(range)));
    }

    /// <summary>A slow board's night needs its whole raw log. What there is of it is kept without that, too.</summary>
    private void Complete(Action fetchRaw, bool isAskedForLess)
    {
        const string Needs = "needs all its raw samples, because the device was too slow to summarise them.";
        if (isAskedForLess || night.IsByRadio)
        {
            warn($"{Needs} A plain sync by cable, or from the card, fetches them.");
            return;
        }

        try
        {
            warn($"{Needs} They are fetched now.");
            fetchRaw();
        }
        catch (IOException failure) when (NightSync.ConcernsOneNight(failure))
        {
            warn($"lacks some of them, so part of it counts as missing. {failure.Message}");
        }
    }

    private NightFile? FindCopy(SyncFolder folder)
    {
        NightFile[] copies = [.. folder.CopiesOf(night.Header.Identity)];
        NightFile? copy = copies.FirstOrDefault(each => night.Continues(new HeldLogs(each.Pieces)));
        if (copy is null && copies.Length > 0)
        {
            warn($"differs from its copy {copies[0].Path}. That file is kept, and the night is copied afresh.");
        }
        else if (copy?.Pieces.Any(piece => piece.End > LogOf(piece).Length) == true)
        {
            warn("is shorter on the card than in its copy, which keeps all that it had.");
        }

        return copy;

        LogRange LogOf(LogPiece piece) => piece.Log == LogKind.Summary ? night.Summary : night.Raw;
    }

    private LogRange Locate(RawRequest request, HeldLogs held)
    {
        if (night.Raw.Length == 0)
        {
            warn("has no raw samples on the card.");
        }

        if (night.Raw.Length == 0 || request == RawRequest.Whole)
        {
            return night.Raw;
        }

        var index = new RawIndex(night.Header, held.Read(night.Summary));
        if (index.Caveat(request, night.Raw) is string caveat)
        {
            warn(caveat);
        }

        return index.Find(request, night.Raw);
    }

    private void Fetch(LogRange range, HeldLogs held, SyncProgress task)
    {
        int left = held.CountMissing(range);
        if (left > 0)
        {
            Report();
        }

        foreach (LogRange missing in held.Missing(range))
        {
            night.Fetch(missing, (offset, bytes) =>
            {
                held.Add(partial.Fetched.Append(range.Log, offset, bytes));
                left -= bytes.Length;
                Report();
            });
        }

        void Report() => progress?.Report(task with { DoneBytes = task.TotalBytes - left });
    }

    private void RequireSameNight()
    {
        if (!night.IsStillThere())
        {
            partial.Fetched.Clear();
            throw new IOException("The card changed during the sync. Sync again.");
        }
    }
}
