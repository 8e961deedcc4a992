namespace EdgeApnea.Analysis.Apnea;

/// <summary>A fitted constant for each set of signals that can serve a minute.</summary>
internal sealed record BySignals<T>(T Spo2, T Beats, T Both)
{
    public T For(ApneaSignals signals) => signals switch
    {
        ApneaSignals.Spo2 => Spo2,
        ApneaSignals.Beats => Beats,
        ApneaSignals.Both => Both,
        _ => throw new ArgumentOutOfRangeException(nameof(signals), signals, "No signal served."),
    };
}
