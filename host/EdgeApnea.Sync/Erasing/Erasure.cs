namespace EdgeApnea.Sync;

/// <summary>What became of a night that was to be erased.</summary>
/// <param name="Copy">The file that it was checked against, if there is one.</param>
/// <param name="Failure">With <see cref="EraseOutcome.Failed"/>, one line on what went wrong.</param>
public sealed record Erasure(EraseOutcome Outcome, string? Copy = null, string? Failure = null);
