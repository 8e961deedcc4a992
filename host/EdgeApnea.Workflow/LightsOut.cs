using EdgeApnea.Analysis;
using EdgeApnea.Recordings;

namespace EdgeApnea.Workflow;

/// <summary>The period that the user named, placed in one recording.</summary>
/// <param name="Warning">A sentence, when the period reaches beyond the recording.</param>
internal sealed record LightsOut(AnalysedTime Time, string? Warning)
{
    /// <summary>A time that was noted to the minute may miss the recording's end by this much.</summary>
    private const int SlackSeconds = 60;

    /// <exception cref="RecordingException">The period cannot be placed, or has no part in the recording.</exception>
    public static LightsOut Place(NightPeriod period, string path, DateTime? start, int seconds)
    {
        var length = TimeSpan.FromSeconds(seconds);
        if (Doubt(period, start, length) is { } doubt)
        {
            throw new RecordingException(path, doubt);
        }

        (TimeSpan from, TimeSpan to) = period.Place(start, length);
        if (from >= length || to <= TimeSpan.Zero || (to - from).TotalSeconds < 1)
        {
            string fault = from >= length || to <= TimeSpan.Zero ? "lies outside" : "does not end after it starts in";
            throw new RecordingException(
                path, $"{Options(period)} {fault} the recording, which {Extent(start, length)}. Give times within it.");
        }

        double beyond = Math.Max(-from.TotalSeconds, (to - length).TotalSeconds);
        return new LightsOut(
            AnalysedTime.Between(Second(from), Second(to)),
            beyond <= SlackSeconds ? null
                : $"{Options(period)} reaches beyond the recording, which {Extent(start, length)}. Only the recorded "
                  + $"part was analysed{(from < TimeSpan.Zero ? ", and sleep latency counts from its start" : "")}.");

        int Second(TimeSpan time) => (int)Math.Clamp(time.TotalSeconds, 0, seconds);
    }

    private static string? Doubt(NightPeriod period, DateTime? start, TimeSpan length) => start switch
    {
        null when period.UsesClock =>
            $"the file does not say when it started, so {Options(period)} cannot be found on its clock. Give times "
            + "from the start, such as +0:40.",
        DateTime clock when period.AmbiguousEnd(clock, length) is { } end =>
            $"{end} comes more than once in the recording, which {Extent(start, length)}. Give the date too, such as "
            + $"{end with { Date = DateOnly.FromDateTime(clock.AddDays(end.Value < clock.TimeOfDay ? 1 : 0)) }}.",
        _ => null,
    };

    private static string Options(NightPeriod period) =>
        $"{(period.From is { } from ? $"--from {from}" : "")} {(period.To is { } to ? $"--to {to}" : "")}".Trim();

    private static string Extent(DateTime? start, TimeSpan length) => start is DateTime clock
        ? $"runs from {clock:yyyy-MM-dd HH:mm} to {clock + length:yyyy-MM-dd HH:mm}"
        : $"lasts {NightClock.Length((int)length.TotalSeconds)}";
}
