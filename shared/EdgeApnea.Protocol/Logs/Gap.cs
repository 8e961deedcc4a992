namespace EdgeApnea.Protocol;

/// <summary>
/// A stretch of a night that was not recorded. An end record just before it says why; with none, power was lost.
/// </summary>
public sealed class Gap(GapKind kind, int startMilliseconds, int endMilliseconds)
{
    public GapKind Kind { get; } = kind;

    /// <summary>By the clock, from the start of the recording.</summary>
    public int StartMilliseconds { get; } = startMilliseconds;

    public int EndMilliseconds { get; } = endMilliseconds;
}
