using EdgeApnea.Protocol;

namespace EdgeApnea.Sync;

/// <summary>Turns times into bytes of the raw log, by the offset that each epoch of the summary log gives.</summary>
internal sealed class RawIndex
{
    private readonly List<(TimeSpan Start, int Offset)> _epochs = [];
    private readonly DateTime? _start;
    private readonly TimeSpan _length;
    private readonly TimeSpan? _clockLost;
    private readonly TimeSpan? _cardFilled;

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
            else if (log is { Kind: RecordKind.Gap, Gap.Kind: GapKind.RawOnly })
            {
                _cardFilled ??= Time(log.Gap.StartMilliseconds);
            }
        }
    }

    private string Extent => _start is not null
        ? $"from {Name(TimeSpan.Zero)} to {Name(_length)}"
        : $"for {(int)_length.TotalHours}:{_length:mm\\:ss} and has no date, so times count from its start";

    /// <summary>The part of the log that holds every epoch which the request touches. It may be empty.</summary>
    public LogRange Find(RawRequest request, LogRange whole)
    {
        (TimeSpan from, TimeSpan to) = request.Period.Place(_start, _length);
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

    /// <summary>Why <see cref="Find"/> gives less or other than was asked for, to follow "night 3"; or null.</summary>
    public string? Caveat(RawRequest request, LogRange whole)
    {
        (TimeSpan from, TimeSpan to) = request.Period.Place(_start, _length);
        if (to <= from && from < _length && to > TimeSpan.Zero)
        {
            return $"got no raw samples: the stretch from {Name(from)} to {Name(to)} does not end after it starts.";
        }

        if (to > _cardFilled && from < _length)
        {
            return $"has no raw samples after {Name(_cardFilled.Value)}, when the card was full.";
        }

        if (Find(request, whole).Length == 0)
        {
            return $"has no raw samples in that stretch. It runs {Extent}.";
        }

        return _start is not null && request.Period.UsesClock && to > _clockLost
            ? "lost its clock in a break, so the samples after it are from later than the time asked for."
            : null;
    }

    private static TimeSpan Time(int milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    private string Name(TimeSpan sinceStart) => _start is { } start
        ? $"{TimeOnly.FromDateTime(start).Add(sinceStart):HH:mm}"
        : $"+{(int)sinceStart.TotalHours}:{sinceStart:mm}";
}
