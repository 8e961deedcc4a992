using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Testing;

/// <summary>Nights of a ring, written by hand, on one evening after another.</summary>
internal static class MadeStudy
{
    public static NightLabel Cpap { get; } = new("CPAP", IsTreatment: true);

    /// <param name="day">0 is the evening of 1 February 2026.</param>
    public static TrendNight Night(int day, double ahi, double hours = 8)
    {
        int seconds = (int)(3600 * hours);
        var count = new EventCount((int)Math.Round(ahi * hours), seconds);
        return new($"n{day}", new DateTime(2026, 2, 1, 23, 0, 0).AddDays(day), seconds, RecordingOrigin.Imported)
        {
            Count = count,
            Count4 = count with { Events = count.Events / 2 },
            Signals = ApneaSignals.Spo2,
            Spo2Share = 1,
            Oxygen = new(seconds, 95, 88, SecondsUnder90: 60, count, count with { Events = count.Events / 2 }),
        };
    }

    public static TrendNight Inconclusive(int day) =>
        Night(day, 0, hours: 2) with { Count = null, Count4 = null, LeftOutBecause = "It lasted only 2 h." };

    public static TrendNight[] Nights(params IEnumerable<double> indices) =>
        [.. indices.Select((ahi, day) => Night(day, ahi))];

    /// <summary>The second nights follow the first, and have the label.</summary>
    public static Trend Groups(IEnumerable<double> first, NightLabel label, IEnumerable<double> second) =>
        new([.. Nights(first), .. second.Select((ahi, day) => Night(1000 + day, ahi) with { Label = label })]);
}
