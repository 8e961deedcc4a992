using EdgeApnea.Analysis;

namespace EdgeApnea.Documents;

/// <summary>What a report that leaves the clinic says, in whatever format it is written.</summary>
public sealed record NightDocument(NightFindings Findings, DateTimeOffset IssuedAt)
{
    public Patient? Patient { get; init; }

    /// <summary>Null until a physician has reviewed the night.</summary>
    public SignOff? SignOff { get; init; }
}
