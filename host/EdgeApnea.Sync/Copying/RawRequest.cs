namespace EdgeApnea.Sync;

/// <summary>Which raw samples to fetch. They come in whole epochs, so up to 30 s more at each end.</summary>
/// <param name="From">Null for the start of the night.</param>
/// <param name="To">Null for its end.</param>
public sealed record RawRequest(NightTime? From, NightTime? To)
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    public static RawRequest Whole { get; } = new(null, null);

    /// <summary>Whether an end is a time on the clock, for a night that has a date.</summary>
    internal bool UsesClock => From is { IsFromStart: false } || To is { IsFromStart: false };

    /// <summary>
    /// The request as times since the start, which may lie outside the night. A time on the clock is taken on the day
    /// that puts it nearest the middle of the night, or else on the day that keeps the two ends in order.
    /// </summary>
    /// <param name="start">Null for a night with no date.</param>
    internal (TimeSpan From, TimeSpan To) Place(DateTime? start, TimeSpan length)
    {
        TimeSpan from = From is { } first ? SinceStart(first) : TimeSpan.Zero;
        TimeSpan to = To is { } last ? SinceStart(last) : length;
        if (to > from || start is null || From is not { IsFromStart: false } || To is not { IsFromStart: false })
        {
            return (from, to);
        }

        return from >= length ? (from - Day, to) : to <= TimeSpan.Zero ? (from, to + Day) : (from, to);

        TimeSpan SinceStart(NightTime time)
        {
            if (time.IsFromStart || start is null)
            {
                return time.Value;
            }

            TimeSpan onFirstDay = time.Value - start.Value.TimeOfDay;
            return onFirstDay + Day * Math.Round((length / 2 - onFirstDay) / Day);
        }
    }
}
