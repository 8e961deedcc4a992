namespace EdgeApnea.Protocol;

/// <summary>A stretch of a night that was not recorded.</summary>
public sealed class Gap(GapKind kind, GapCause cause, int startMilliseconds, int endMilliseconds)
{
    public GapKind Kind { get; } = kind;

    public GapCause Cause { get; } = cause;

    /// <summary>By the clock, from the start of the recording.</summary>
    public int StartMilliseconds { get; } = startMilliseconds;

    public int EndMilliseconds { get; } = endMilliseconds;
}
