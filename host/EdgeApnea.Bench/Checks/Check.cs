namespace EdgeApnea.Bench;

/// <summary>One thing that was measured. Production scripts rely on the names of these properties.</summary>
/// <param name="Advice">Where to look; null when it passed.</param>
public sealed record Check(string Name, bool Passed, string Measured, string Expected, string? Advice);
