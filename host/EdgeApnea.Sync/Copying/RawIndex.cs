using EdgeApnea.Protocol;

namespace EdgeApnea.Sync;

/// <summary>Turns times into bytes of the raw log, by the offset that each epoch of the summary log gives.</summary>
internal sealed class RawIndex
{
    private readonly List<(TimeSpan Start, int Offset)> _epochs = [];
    private readonly DateTime? _start;
    private readonly TimeSpan _length;
    private readonly TimeSpan? _clockLost;

    public RawIndex(NightHeader header, byte[] summary)
    {
        _start = header.StartTicks == 0 ? null : new DateTime(header.StartTicks);
        using var bytes = new MemoryStream(summary);
        var log = new LogReader(bytes.Read);
        while (log.Next())
        {
            if (log.Kind == RecordKind.Epoch && Time(log.Epoch.StartMilliseconds) >= _length)
            {
                _epochs.Add((Time(log.Epoch.StartMilliseconds), log.RawOffset));
                _length = Time(log.Epoch.StartMilliseconds + log.Epoch.DurationMilliseconds);
            }
            else if (log is { Kind: RecordKind.Gap, Gap.Kind: GapKind.Untimed })
            {
                _clockLost ??= Time(log.Gap.StartMilliseconds);
            }
        }
    }

    /// <summary>When the night ran, as in "it runs from 22:30 to 06:30".</summary>
    public string Extent => _start is { } start
        ? $"from {start:HH:mm} to {TimeOnly.FromDateTime(start).Add(_length):HH:mm}"
        : $"for {(int)_length.TotalHours}:{_length:mm\\:ss} and has no date, so times count from its start";

    /// <summary>The part of the log that holds every epoch which the request touches. It may be empty.</summary>
    public LogRange Find(RawRequest request, LogRange whole)
    {
        (TimeSpan from, TimeSpan to) = request.Place(_start, _length);
        if (from >= _length || to <= TimeSpan.Zero || to <= from)
        {
            return whole.Take(0);
        }

        // A stretch from the first epoch on takes the log's header too, and so is simply the start of the log.
        int first = _epochs.FindLastIndex(epoch => epoch.Start <= from);
        int next = _epochs.FindIndex(epoch => epoch.Start >= to);
        int start = first <= 0 ? 0 : Math.Clamp(_epochs[first].Offset, 0, whole.Length);
        int end = next < 0 ? whole.Length : Math.Clamp(_epochs[next].Offset, start, whole.Length);
        return whole.Take(end).Skip(start);
    }

    /// <summary>Whether the request names a time on the clock after a break of unknown length.</summary>
    public bool IsUnsure(RawRequest request) =>
        _start is not null && request.UsesClock && request.Place(_start, _length).To > _clockLost;

    private static TimeSpan Time(int milliseconds) => TimeSpan.FromMilliseconds(milliseconds);
}
