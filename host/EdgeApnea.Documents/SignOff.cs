namespace EdgeApnea.Documents;

/// <summary>A physician's reading of a night, or of a study of many.</summary>
/// <param name="Version">Counts from 1. A change after signing makes the next.</param>
public sealed record SignOff(string Physician, string Interpretation, DateTimeOffset SignedAt, int Version)
{
    /// <summary>Whether the physician does not accept the result, so that their words stand in its place.</summary>
    public bool Overrules { get; init; }

    /// <summary>A sentence on how much of the raw signals could be seen, where that was not all of them.</summary>
    public string? RawSignals { get; init; }

    /// <summary>What follows the physician's name, such as their degrees and registration number.</summary>
    public string? Credentials { get; init; }

    public Diagnosis? Diagnosis { get; init; }

    /// <summary>What the patient should do next, in words meant for them.</summary>
    public string? Advice { get; init; }

    /// <summary>Null for the first version.</summary>
    public ReplacedVersion? Replaces { get; init; }
}
