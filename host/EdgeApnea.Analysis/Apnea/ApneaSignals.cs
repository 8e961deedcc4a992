namespace EdgeApnea.Analysis.Apnea;

/// <summary>The signals that apnea is judged from.</summary>
[Flags]
public enum ApneaSignals
{
    None = 0,
    Spo2 = 1,
    Beats = 2,
    Both = Spo2 | Beats,
}
