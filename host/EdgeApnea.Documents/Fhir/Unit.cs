using System.Globalization;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A unit as people read it and as UCUM spells it, and how finely a figure in it is given.</summary>
internal sealed record Unit(string Symbol, string Ucum, int Decimals)
{
    public static Unit PerHour { get; } = new("/h", "/h", 1);

    public static Unit Percent { get; } = new("%", "%", 1);

    public static Unit WholePercent { get; } = new("%", "%", 0);

    public static Unit Minutes { get; } = new("min", "min", 1);

    public static Unit BeatsPerMinute { get; } = new("bpm", "/min", 0);

    public static Unit PercentMinutesPerHour { get; } = new("%·min/h", "%.min/h", 0);

    /// <summary>Rounded as on the page. A FHIR decimal shows its precision, so 5.0 keeps its zero.</summary>
    public string Digits(double value) =>
        Math.Round(value, Decimals).ToString($"F{Decimals}", CultureInfo.InvariantCulture);

    public Quantity Of(double value) => new()
    {
        Value = decimal.Parse(Digits(value), CultureInfo.InvariantCulture),
        Unit = Symbol,
        System = "http://unitsofmeasure.org",
        Code = Ucum,
    };
}
