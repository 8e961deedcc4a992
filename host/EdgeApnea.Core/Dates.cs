using System.Globalization;

namespace EdgeApnea;

/// <summary>Months are spelt out, so that no country misreads a date.</summary>
public static class Dates
{
    /// <summary>Whether it is EDF's stand-in for a date, 1 January 1985, or that day of 1970 or 2000.</summary>
    public static bool IsStandIn(this DateTime start) => start is { DayOfYear: 1, Year: <= 2000 };

    /// <summary>"5 January 2026".</summary>
    public static string InWords(this DateOnly day) => day.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>"Mon 5 January 2026, 22:30".</summary>
    public static string InWords(this DateTime time) =>
        time.ToString("ddd d MMMM yyyy, HH:mm", CultureInfo.InvariantCulture);

    /// <summary>"5 January 2026, 22:30 (UTC+01:00)".</summary>
    public static string InWords(this DateTimeOffset time) =>
        time.ToString("d MMMM yyyy, HH:mm '(UTC'zzz')'", CultureInfo.InvariantCulture);
}
