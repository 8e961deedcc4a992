using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>Brings a folder up to date with a device. A copy in the folder only ever grows.</summary>
internal sealed class NightSync(DeviceClient device, string folder, Terminal terminal)
{
    private readonly SyncFolder _folder = new(folder);

    /// <summary>Breaks off the night under way as a failed link would, so that no part of it is left.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>
    /// Copies a night at each step, oldest first, and gives its path, also when it was there already.
    /// </summary>
    public IEnumerable<string> CopyNights(bool withRaw)
    {
        IReadOnlyList<NightEntry> nights = device.ListNights();
        if (nights.Count == 0)
        {
            terminal.Note($"{device.Name}: the device holds no nights.");
        }

        foreach (NightEntry night in nights)
        {
            if (device.ReadHeader(night) is NightHeader header)
            {
                yield return Copy(night, header, withRaw);
            }
            else
            {
                terminal.Warn($"{device.Name}: night {night.Number} was skipped: its summary log is empty or damaged.");
            }
        }
    }

    private string Copy(NightEntry night, NightHeader header, bool withRaw)
    {
        if (night.Number == device.Status.RecordingNight)
        {
            terminal.Warn($"{device.Name}: night {night.Number} is still being recorded. Sync again afterwards.");
        }

        if (withRaw && night.RawBytes == 0)
        {
            terminal.Warn($"{device.Name}: night {night.Number} has no raw samples on the card.");
        }

        NightFile? copy = _folder.Find(header.Identity);
        LogRange summary = Wanted(night, LogKind.Summary, night.SummaryBytes, copy?.Summary);
        LogRange raw = Wanted(night, LogKind.Raw, withRaw ? night.RawBytes : 0, copy?.Raw);
        string path = copy?.Path ?? _folder.NewPath(header);
        long total = (long)summary.Length + raw.Length;
        if (total == 0)
        {
            return path;
        }

        IProgress<double> progress = terminal.Progress($"Syncing {Path.GetFileName(path)}");
        long done = 0;
        NightFile.Write(path, Fetch(summary) ?? copy!.Summary, Fetch(raw) ?? copy?.Raw);
        _folder.Remember(header.Identity, path);
        return path;

        LogContent? Fetch(LogRange range) => range.Length == 0
            ? null
            : new LogContent(range.Length, target => device.Copy(range, target, Advance));

        void Advance(int count)
        {
            if (Stop.IsCancellationRequested)
            {
                throw new IOException($"{path}: the sync was stopped, and this file was not written. Sync again.");
            }

            done += count;
            progress.Report((double)done / total);
        }
    }

    /// <summary>The whole log when the device has more of it than the copy, and else none of it.</summary>
    private static LogRange Wanted(NightEntry night, LogKind log, int bytes, LogContent? copy) =>
        new(night.Number, log, 0, bytes > (copy?.Length ?? 0) ? bytes : 0);
}
