using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents;

/// <summary>What the report on a study of many nights says, in whatever format it is written.</summary>
public sealed record TrendDocument(Trend Trend, DateTimeOffset IssuedAt) : ClinicalDocument(IssuedAt)
{
    /// <summary>Stays the same through every version of a study's report, whichever nights join or leave it.</summary>
    public string? StudyKey { get; init; }

    internal override string Subject => "study";

    internal override Verdict Verdict => TrendVerdict.Of(Trend);

    internal override Caveat? Origin => TrendCaveats.Origin(Trend);

    internal override Caveat Screening => SignOff?.Diagnosis is null ? Caveats.Screens : Caveats.BesideDiagnosis;

    private protected override DateTime? Start => Trend.Counted.Min(night => night.Start);

    private protected override bool IsOnOxygen => Trend.Finding?.Label is { IsOxygen: true };
}
