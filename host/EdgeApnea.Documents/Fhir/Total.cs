using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A figure that adds up over nights, of one night of a study or of several.</summary>
internal sealed record Total(string Key, string Name, Unit Unit, double Value)
{
    private const string ByFour = "apnea.ahi4";

    public Quantity Quantity => Measurement.Quantity(Value, Unit);

    /// <summary>The two numbers that an index is made of.</summary>
    public static Total[] Behind(EventCount count) =>
    [
        Of("derived.events", count.Events),
        new("trend.judgedSeconds", "Time that the index is over", Unit.Duration, count.Seconds),
    ];

    /// <summary>Those that need SpO2; none without it.</summary>
    public static Total[] Beside(EventCount? byFour, OxygenTotals? oxygen) =>
    [
        .. byFour is null ? [] : new[] { Of(ByFour, byFour.PerHour) },
        .. oxygen is null ? [] : new[]
        {
            Of("oximetry.mean", oxygen.MeanPercent),
            Of("oximetry.minimum", oxygen.MinimumPercent),
            Of("oximetry.t90Percent", oxygen.T90Percent),
            Of("oximetry.odi3", oxygen.Falls3.PerHour),
            Of("oximetry.odi4", oxygen.Falls4.PerHour),
        },
    ];

    /// <summary>Whether a night has a part in one of <see cref="Beside"/>.</summary>
    public bool IsIn(TrendNight night) => Key == ByFour ? night.Count4 is not null : night.Oxygen is not null;

    /// <summary>By the name and in the unit that a night's bundle gives it.</summary>
    private static Total Of(string key, double value)
    {
        Figure figure = Figures.All.First(each => each.Key == key);
        return new(key, figure.RecordName, figure.Unit, value);
    }
}
