using EdgeApnea.Analysis;
using EdgeApnea.Reports;

namespace EdgeApnea.Documents;

/// <summary>What the report on one night says, in whatever format it is written.</summary>
public sealed record NightDocument(NightFindings Findings, DateTimeOffset IssuedAt) : ClinicalDocument(IssuedAt)
{
    /// <summary>With any <see cref="Treatment"/> applied, so that no format can call a treated night normal.</summary>
    public NightFindings Findings { get => Treatment?.AppliedTo(field) ?? field; init; } = Findings;

    /// <summary>Stays the same through every version of a night's report, whatever is corrected.</summary>
    public string? NightKey { get; init; }

    /// <summary>A few words on how the night was slept, such as "on CPAP".</summary>
    public string? Note { get; init; }

    /// <summary>Null where nobody has said.</summary>
    public Treatment? Treatment { get; init; }

    /// <summary>What was stated and what the recording shows; null where neither tells.</summary>
    internal string? TreatmentInWords => (Treatment, Findings.IsOnMask) switch
    {
        (null, true) => "On CPAP, as the recording shows",
        ({ Kind: TreatmentKind.None }, true) => "On CPAP, as the recording shows, though none was stated",
        ({ Kind: not TreatmentKind.PositiveAirwayPressure }, true) =>
            $"{Treatment.InWords()}, and CPAP as the recording shows",
        _ => Treatment?.InWords(),
    };

    internal override string Subject => "night";

    internal override Verdict Verdict => Verdict.Of(Findings);

    internal override Caveat? Origin => Caveats.Origin(Findings.Recording.Origin);

    internal override Caveat Screening => SignOff?.Diagnosis is null
        ? Caveats.Screening(Findings)
        : Caveats.ScreeningBesideDiagnosis(Findings);

    private protected override DateTime? Start => Findings.Recording.Start;

    private protected override bool IsOnOxygen => Treatment?.Kind == TreatmentKind.Oxygen;
}
