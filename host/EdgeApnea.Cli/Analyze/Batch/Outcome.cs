using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Recordings;
using EdgeApnea.Reports;

namespace EdgeApnea.Cli;

/// <summary>What is kept of one input for the summary: its figures, and none of the night's series.</summary>
/// <param name="Input">The path, as it was given.</param>
/// <param name="Name">That of the report's folder.</param>
internal sealed record Outcome(string Input, string Name)
{
    /// <summary>One line; null when the report was written.</summary>
    public string? Failure { get; init; }

    public RecordingFacts? Recording { get; init; }

    /// <summary>The recording's length; null for a failure, and where no signal was usable.</summary>
    public int? DurationSeconds { get; init; }

    /// <summary>By <see cref="Figure.Key"/>; none for a failure.</summary>
    public IReadOnlyDictionary<string, double?> Values { get; init; } = new Dictionary<string, double?>();

    /// <summary>Null where apnea was not assessed.</summary>
    public Severity? Severity { get; init; }

    public IndexBasis? Basis { get; init; }

    /// <summary>Null where apnea was not assessed.</summary>
    public ScoringMethod? Method { get; init; }

    /// <summary>Null for a failure.</summary>
    public bool? IsOnTreatment { get; init; }

    /// <summary>The report's headline, which tells of low oxygen where the severity alone would reassure.</summary>
    public string? Finding { get; init; }

    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public Outcome FailedBy(Exception failure) =>
        this with { Failure = failure is RecordingException ? failure.Message : $"{Input}: {Problem(failure)}" };

    /// <summary>What went wrong with a file, without its name.</summary>
    public static string Problem(Exception failure) => failure is RecordingException refusal ? refusal.Problem
        : CommandRunner.IsExpected(failure) ? failure.Message
        : $"EdgeApnea itself failed on this file ({failure.GetType().Name}: {failure.Message}). Please report that.";

    public Outcome With(NightFindings night) => this with
    {
        Recording = night.Recording,
        DurationSeconds = night.Quality.Any(track => track.UsableSeconds > 0) ? night.DurationSeconds : null,
        Values = Figures.All.ToDictionary(figure => figure.Key, figure => figure.ValueIn(night)),
        Severity = night.Apnea?.Severity,
        Basis = night.Apnea is { Ahi: not null } apnea ? apnea.Basis : null,
        Method = night.Apnea?.Method,
        IsOnTreatment = night.IsOnTreatment,
        Finding = Verdict.Of(night).Headline,
        Notices = night.Notices,
    };
}
