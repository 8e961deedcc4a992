namespace EdgeApnea.Analysis;

public enum SignalKind
{
    Eeg,
    Eog,

    /// <summary>An ECG waveform, or the times of beats that another instrument found in one.</summary>
    Ecg,
    Spo2,
}

public static class SignalKinds
{
    /// <summary>As clinicians write it.</summary>
    public static string Abbreviation(this SignalKind signal) =>
        signal == SignalKind.Spo2 ? "SpO2" : signal.ToString().ToUpperInvariant();
}
