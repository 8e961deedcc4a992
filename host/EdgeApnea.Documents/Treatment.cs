using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Documents;

/// <summary>What the clinic says was in use on a night.</summary>
/// <param name="Details">Such as a pressure, or what the other treatment was.</param>
public sealed record Treatment(TreatmentKind Kind, string? Details = null)
{
    /// <summary>Such as "Oral appliance (6 mm)".</summary>
    public string InWords() => string.IsNullOrWhiteSpace(Details) ? NameOf(Kind) : $"{NameOf(Kind)} ({Details})";

    /// <summary>The same night, which is no longer read as an untreated one if a treatment was in use.</summary>
    public NightFindings AppliedTo(NightFindings night) =>
        Kind == TreatmentKind.None ? night : night with { HasStatedTreatment = true };

    /// <summary>
    /// The group of such a night in a study, such as "CPAP (8 cm)"; null for no treatment. Other details make another
    /// group, so that two settings stand side by side.
    /// </summary>
    public NightLabel? ToLabel()
    {
        // A night whose recording shows a mask goes by the same name.
        string name = Kind == TreatmentKind.PositiveAirwayPressure ? "CPAP" : NameOf(Kind);
        return Kind == TreatmentKind.None
            ? null
            : new(string.IsNullOrWhiteSpace(Details) ? name : $"{name} ({Details.Trim()})", IsTreatment: true);
    }

    public static string NameOf(TreatmentKind kind) => kind switch
    {
        TreatmentKind.None => "None",
        TreatmentKind.PositiveAirwayPressure => "CPAP or other positive airway pressure",
        TreatmentKind.OralAppliance => "Oral appliance",
        TreatmentKind.Positional => "Positional therapy",
        TreatmentKind.NerveStimulation => "Nerve stimulation",
        TreatmentKind.Oxygen => "Supplemental oxygen",
        _ => "Other treatment",
    };
}

public enum TreatmentKind
{
    /// <summary>The night is known to be untreated.</summary>
    None,
    PositiveAirwayPressure,
    OralAppliance,
    Positional,
    NerveStimulation,
    Oxygen,
    Other,
}
