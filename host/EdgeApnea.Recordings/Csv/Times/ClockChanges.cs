namespace EdgeApnea.Recordings;

/// <summary>Takes the changes to and from summer time out of a local clock. No time zone is known or needed.</summary>
/// <param name="origin">Added to a row's seconds, it gives those since the year 1; null where there is no date.</param>
internal sealed class ClockChanges(CsvSource source, List<CsvRow> rows, double? origin)
{
    private const double Hour = TimeSpan.SecondsPerHour;

    /// <summary>The longest step that is not yet a gap.</summary>
    private readonly double _slack = 2 * rows.UsualStep() + 1;

    /// <summary>Rows that a spreadsheet has sorted by another column leap about, and now and then by an hour.</summary>
    public void Undo()
    {
        if (rows.CountSteps(-1) <= 1 + rows.Count / 100 && _slack < Hour / 10)
        {
            rows.CorrectSteps(Correction);
        }
    }

    private double Correction(CsvRow before, CsvRow after)
    {
        double step = after.Seconds - before.Seconds;
        if (Math.Abs(step) < 2 * _slack + 60 || (step < 0 ? !IsBack(before, after) : !IsForward(before, after)))
        {
            return 0;
        }

        source.Warnings.Add(
            $"The clock goes {(step < 0 ? "back" : "forward")} an hour at line {after.Line}. The recording was kept "
            + "in one piece, and later times are shown by the clock as it was at the start.");
        return step < 0 ? Hour : -Hour;
    }

    /// <summary>A whole hour back can be nothing else. With a gap it is less, but lands in the hour it left.</summary>
    private bool IsBack(CsvRow before, CsvRow after) =>
        after.Seconds + Hour - before.Seconds is >= 0 and var step
        && HourOf(after.Seconds) is var hour
        && (step <= _slack || (HourOf(before.Seconds) == hour && IsChangeHour(hour + 1)));

    /// <summary>Anything but exactly one hour, from the stroke of an hour at which clocks change, is a gap.</summary>
    private bool IsForward(CsvRow before, CsvRow after) =>
        after.Seconds - Hour - before.Seconds is > 0 and var step
        && step <= _slack
        && HourOf(after.Seconds) == HourOf(before.Seconds) + 2
        && IsChangeHour(HourOf(before.Seconds) + 1);

    /// <summary>Countries change between midnight and 4, from Friday to Sunday, in spring or autumn.</summary>
    private bool IsChangeHour(double hour) =>
        (hour % 24 + 24) % 24 <= 4
        && (origin is not { } seconds
            || DateTime.MinValue.AddSeconds(seconds + hour * Hour) is
            {
                Month: 3 or 4 or 9 or 10 or 11, DayOfWeek: DayOfWeek.Friday or DayOfWeek.Saturday or DayOfWeek.Sunday,
            });

    private static double HourOf(double seconds) => Math.Floor(seconds / Hour);
}
