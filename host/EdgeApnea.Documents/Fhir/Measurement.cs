using System.Globalization;
using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Reports;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>One figure in one night: an Observation, and a row in the report's narrative.</summary>
/// <param name="Notes">To be read with the value. FHIR takes these for Markdown, so they hold no users' text.</param>
internal sealed record Measurement(Figure Figure, NightFindings Night, string[] Notes)
{
    public string Name => Figure.RecordName;

    /// <summary>Null where it is missing.</summary>
    public double? Value => Figure.Exact(Night);

    /// <summary>How it is defined. It may hold users' text.</summary>
    public string? Method => Figure.Method?.Invoke(Night)
        ?? (Figure.Note?.Invoke(Night) is [_, ..] note ? $"{note.Capitalised()}." : null);

    public Coding? Code => Figure.Code?.Invoke(Night) is { } loinc ? Codes.Of(loinc) : null;

    /// <summary>Why there is no value; null where there is one.</summary>
    public CodeableConcept? Absence => Value is not null ? null
        : Codes.Concept(Figure.WhyMissing!(Night), IsAhi && Night.Apnea is null ? Codes.NotPerformed : Codes.Unknown);

    public Coding? Interpretation => IsAhi && Night.Apnea is { Ahi: null } ? Codes.Indeterminate : null;

    public AhiEstimate? Estimate => Figure.Estimate?.Invoke(Night);

    public Severity? Severity => IsAhi && Night.Apnea is { Ahi: not null } apnea ? apnea.Severity : null;

    public bool IsAhi => Figure == BreathingFigures.Ahi;

    /// <summary>
    /// An absent signal has no figures, and a main figure that its signal could not give has a reason for a value. The
    /// AHI is always there and comes first, so that a night without one says so.
    /// </summary>
    public static IReadOnlyList<Measurement> AllOf(NightFindings night) =>
    [
        // A low index that is read apart from its report must not reassure more than the report does.
        new(
            BreathingFigures.Ahi,
            night,
            [Statements.Finding(Verdict.Of(night)), .. Statements.OfCorrections(night), .. Caveats.OfOxygen(night)]),
        .. from table in Figures.Groups
           where table.IsIn(night)
           from figure in table.Figures
           where figure != BreathingFigures.Ahi && figure.Applies(night)
           where figure.Exact(night) is not null || figure.WhyMissing is not null
           select new Measurement(figure, night, [.. Caveats.OfTreatment(night), .. table.Cautions(night)]),
    ];

    /// <summary>A FHIR decimal shows its precision.</summary>
    public static Quantity Quantity(double value, Unit unit) => new()
    {
        Value = decimal.Parse(unit.Digits(value, unit.RecordDecimals), CultureInfo.InvariantCulture),
        Unit = FhirText.Of(unit.Symbol),
        System = "http://unitsofmeasure.org",
        Code = unit.Ucum,
    };

    /// <summary>"12.3 /h (90 % interval 8.0 to 17.1)", as finely as its <see cref="Quantity"/> has it.</summary>
    public static string InWords(double value, Unit unit, AhiEstimate? estimate)
    {
        string Digits(double number) => unit.Digits(number, unit.RecordDecimals);

        string amount = $"{Digits(value)} {unit.Symbol}".TrimEnd();
        return estimate is { } ahi ? $"{amount} ({Terms.Interval} {Digits(ahi.Low)} to {Digits(ahi.High)})" : amount;
    }

    public string ValueInWords() => Value is double value
        ? $"{InWords(value, Figure.Unit, Estimate)}{Severity?.InWords(Night.IsOnTreatment).Insert(0, ", ")}"
        : $"No value. {Absence!.Text}";
}
