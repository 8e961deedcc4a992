using System.Globalization;

namespace EdgeApnea.Reports;

/// <summary>Months are spelt out, so that no country misreads a date.</summary>
internal static class Dates
{
    public static string InWords(this DateOnly day) => day.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static string InWords(this DateTime time) =>
        time.ToString("ddd d MMMM yyyy, HH:mm", CultureInfo.InvariantCulture);

    public static string InWords(this DateTimeOffset time) =>
        time.ToString("d MMMM yyyy, HH:mm '(UTC'zzz')'", CultureInfo.InvariantCulture);
}
