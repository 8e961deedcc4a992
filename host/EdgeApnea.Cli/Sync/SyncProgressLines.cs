using EdgeApnea.Protocol;
using EdgeApnea.Sync;

namespace EdgeApnea.Cli;

/// <summary>Shows a sync as one line of progress for each log.</summary>
internal sealed class SyncProgressLines(Terminal terminal) : IProgress<SyncProgress>
{
    private (int Night, LogKind Log) _shown;
    private IProgress<double>? _line;

    public void Report(SyncProgress value)
    {
        if (_line is null || _shown != (value.Night, value.Log))
        {
            _shown = (value.Night, value.Log);
            string verb = value.DoneBytes == 0 ? "Syncing" : "Resuming";
            string what = value.Log == LogKind.Raw ? "raw samples" : "summaries";
            _line = terminal.Progress(
                $"{verb} {Path.GetFileName(value.Path)}: {ByteCount.Text(value.TotalBytes)} of {what}");
        }

        _line.Report((double)value.DoneBytes / value.TotalBytes);
    }
}
