using EdgeApnea.Recordings;

namespace EdgeApnea.Workflow;

/// <summary>What the user asks of an analysis, besides the file.</summary>
public sealed record AnalysisRequest
{
    public static AnalysisRequest Plain { get; } = new();

    public ReadOptions Reading { get; init; } = ReadOptions.None;

    /// <summary>From lights off to lights on.</summary>
    public NightPeriod Period { get; init; }
}
