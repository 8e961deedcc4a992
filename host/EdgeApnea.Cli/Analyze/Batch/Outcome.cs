using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Reports;

namespace EdgeApnea.Cli;

/// <summary>What is kept of one input for the summary: a few figures, and none of the night's series.</summary>
/// <param name="Input">The path, as it was given.</param>
/// <param name="Name">That of the report's folder.</param>
internal sealed record Outcome(string Input, string Name)
{
    /// <summary>One line; null when the report was written.</summary>
    public string? Failure { get; init; }

    public RecordingFacts? Recording { get; init; }

    public int? DurationSeconds { get; init; }

    public int? AnalysedSeconds { get; init; }

    public AhiEstimate? Ahi { get; init; }

    /// <summary>Null where apnea was not assessed.</summary>
    public Severity? Severity { get; init; }

    public IndexBasis? Basis { get; init; }

    public double? Odi3 { get; init; }

    public double? Odi4 { get; init; }

    /// <summary>The report's headline, which tells of low oxygen where the severity alone would reassure.</summary>
    public string? Finding { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Outcome With(NightFindings night) => this with
    {
        Recording = night.Recording,
        DurationSeconds = night.DurationSeconds,
        AnalysedSeconds = night.Analysed.Seconds,
        Ahi = night.Apnea?.Ahi,
        Severity = night.Apnea?.Severity,
        Basis = night.Apnea is { Ahi: not null } apnea ? apnea.Basis : null,
        Odi3 = night.Oximetry?.Odi3,
        Odi4 = night.Oximetry?.Odi4,
        Finding = Verdict.Of(night).Headline,
        Warnings = night.Warnings,
    };
}
