using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>Where the logs of a night leave off, found from their last few records.</summary>
internal sealed class NightTail
{
    /// <summary>A few epochs, or a raw second.</summary>
    private const int FirstSearchBytes = 4_096;

    /// <summary>Beyond this the other log has to tell, so that a ruined one does not hold the night up.</summary>
    private const int LastSearchBytes = 16 * FirstSearchBytes;

    private int _endSecond;

    public NightTail(NightFolder folder, int number, NightHeader header)
    {
        Number = number;
        Header = header;
        Search(folder, LogKind.Summary);
        Search(folder, LogKind.Raw);
    }

    public int Number { get; }

    public NightHeader Header { get; }

    /// <summary>The end of the last samples in either log, by the clock.</summary>
    public int EndMilliseconds { get; private set; }

    /// <summary>Whether it was ended on purpose, and not by a fault.</summary>
    public bool IsOver { get; private set; }

    /// <summary>The number of a second that begins an epoch, and lies at least the gap's length further on.</summary>
    public int FirstSecondAfter(Gap gap)
    {
        int earliest = _endSecond + (gap.EndMilliseconds - gap.StartMilliseconds) / 1_000;
        return (earliest + Sampling.EpochSeconds - 1) / Sampling.EpochSeconds * Sampling.EpochSeconds;
    }

    private void Search(NightFolder folder, LogKind kind)
    {
        int length = folder.LengthOf(Number, kind);
        bool found = false;
        for (int bytes = FirstSearchBytes; !found && bytes <= LastSearchBytes; bytes *= 2)
        {
            found = ReadToEnd(folder.Open(Number, kind, length > bytes ? length - bytes : 0)) || bytes >= length;
        }
    }

    /// <summary>True when it met any samples.</summary>
    private bool ReadToEnd(LogReader log)
    {
        bool found = false;
        while (log.Next())
        {
            switch (log.Kind)
            {
                case RecordKind.Epoch:
                    EpochSummary epoch = log.Epoch;
                    int end = epoch.StartMilliseconds + epoch.DurationMilliseconds;
                    Reach(epoch.Number * Sampling.EpochSeconds + epoch.Seconds, end);
                    found = true;
                    break;
                case RecordKind.RawSecond:
                    Reach(log.Second.Number + 1, log.Second.EndMilliseconds);
                    found = true;
                    break;
                case RecordKind.End:
                    IsOver |= log.StopReason is not (StopReason.CardFailed or StopReason.SensorFailed);
                    break;
            }
        }

        return found;
    }

    private void Reach(int second, int milliseconds)
    {
        _endSecond = second > _endSecond ? second : _endSecond;
        EndMilliseconds = milliseconds > EndMilliseconds ? milliseconds : EndMilliseconds;
    }
}
