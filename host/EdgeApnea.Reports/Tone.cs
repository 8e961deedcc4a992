namespace EdgeApnea.Reports;

/// <summary>How a result should look. It is reassuring only when nothing in the night speaks against that.</summary>
public enum Tone
{
    Undecided,
    Reassuring,
    Caution,
    Concern,
}
