using EdgeApnea.Analysis.Apnea;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>One figure of a night: an Observation, and a row in the report's narrative.</summary>
/// <param name="Name">Receivers match on this where there is no code, so it is part of the interface.</param>
/// <param name="Value">Null where it is missing.</param>
/// <param name="Method">How it is defined. It may hold users' text.</param>
internal sealed record Figure(string Name, double? Value, Unit Unit, string Method)
{
    public Coding? Code { get; init; }

    /// <summary>Why there is no value, should there be none.</summary>
    public CodeableConcept Absence { get; init; } = Codes.Concept("Too little usable signal.", Codes.Unknown);

    public Coding? Interpretation { get; init; }

    /// <summary>Set for an index with an interval.</summary>
    public AhiEstimate? Estimate { get; init; }

    public string? Severity { get; init; }

    /// <summary>What must be read with the value. FHIR takes these for Markdown, so they hold no users' text.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static string IntervalName => $"{AhiEstimate.Coverage * 100:0} % interval";

    public string ValueInWords()
    {
        if (Value is not double value)
        {
            return $"No value. {Absence.Text}";
        }

        string interval = Estimate is null
            ? ""
            : $" ({IntervalName} {Unit.Digits(Estimate.Low)} to {Unit.Digits(Estimate.High)})";
        return $"{Unit.Digits(value)} {Unit.Symbol}{interval}{(Severity is null ? "" : $", {Severity}")}";
    }
}
