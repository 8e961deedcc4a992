namespace EdgeApnea.Protocol;

/// <summary>What a <see cref="Gap"/> lacks. The numbers are stored in logs.</summary>
public enum GapKind
{
    /// <summary>Everything, for as long as the clock says.</summary>
    Timed = 0,

    /// <summary>Everything, and the clock was lost too: the gap is longer than it says, by an unknown time.</summary>
    Untimed = 1,

    /// <summary>Raw samples, to the end of the night, since the card had no room for them. Summaries go on.</summary>
    RawOnly = 2,
}
