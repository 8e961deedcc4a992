namespace EdgeApnea.Analysis.Sleep;

/// <summary>The five stages of the AASM's scoring rules.</summary>
public enum SleepStage
{
    Wake,
    N1,
    N2,
    N3,
    Rem,
}
