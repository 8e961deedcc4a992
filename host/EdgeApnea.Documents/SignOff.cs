namespace EdgeApnea.Documents;

/// <summary>A physician's reading of a night.</summary>
/// <param name="Version">Counts from 1. A change after signing makes the next.</param>
public sealed record SignOff(string Physician, string Interpretation, DateTimeOffset SignedAt, int Version)
{
    /// <summary>Whether the physician does not accept the result, so that their words stand in its place.</summary>
    public bool Overrules { get; init; }

    /// <summary>A sentence on how much of the raw signals could be seen, where that was not all of them.</summary>
    public string? RawSignals { get; init; }
}
