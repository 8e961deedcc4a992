using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>All that can be read of a summary log.</summary>
/// <param name="Epochs">In time order, and not overlapping. Those lost to damage leave gaps.</param>
/// <param name="RawOffsets">For each epoch, where its first second lies in the raw log.</param>
/// <param name="StopReason">Null when the log does not close with an end record.</param>
internal sealed record SummaryLog(
    NightHeader Header,
    IReadOnlyList<EpochSummary> Epochs,
    IReadOnlyList<int> RawOffsets,
    StopReason? StopReason,
    long DamagedBytes)
{
    public static SummaryLog Read(NightSection section)
    {
        section.Verify();
        using var file = new FileBytes(section.Path);
        try
        {
            return Read(new LogReader(section.From(0, file)))
                ?? throw new RecordingException(section.Path, "its log has no intact header. Sync the night again.");
        }
        catch (LogVersionException newer)
        {
            throw new RecordingException(section.Path, newer.Message);
        }
    }

    private static SummaryLog? Read(LogReader log)
    {
        NightHeader? header = null;
        StopReason? stopReason = null;
        var epochs = new List<EpochSummary>();
        var rawOffsets = new List<int>();
        while (log.Next())
        {
            switch (log.Kind)
            {
                case RecordKind.Header:
                    header ??= log.Header;
                    break;
                case RecordKind.Epoch when epochs.Count == 0 || Follows(log.Epoch, epochs[^1]):
                    epochs.Add(log.Epoch);
                    rawOffsets.Add(log.RawOffset);
                    stopReason = null;
                    break;
                case RecordKind.End:
                    stopReason = log.StopReason;
                    break;
            }
        }

        return header is null ? null : new SummaryLog(header, epochs, rawOffsets, stopReason, log.DamagedBytes);
    }

    private static bool Follows(EpochSummary epoch, EpochSummary last) =>
        epoch.Number > last.Number && epoch.StartMilliseconds >= last.StartMilliseconds + last.DurationMilliseconds;
}
