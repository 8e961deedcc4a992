namespace EdgeApnea.Analysis.Heart;

/// <summary>Whether the intervals between beats follow breathing and sleep, as results from beats assume.</summary>
public enum Rhythm
{
    /// <summary>There were too few beats to tell.</summary>
    Unknown,
    Ordinary,

    /// <summary>Irregular for a fifth of the time or more, but under half.</summary>
    PartlyIrregular,

    /// <summary>As in atrial fibrillation, or with frequent ectopic beats.</summary>
    Irregular,

    /// <summary>As with a pacemaker.</summary>
    Rigid,

    /// <summary>Rigid for a fifth of the time or more, but under half, as with a pacemaker on demand.</summary>
    PartlyRigid,
}
