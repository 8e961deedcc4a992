namespace EdgeApnea.Signal;

/// <summary>The form in which beats or SpO2 reach the summariser.</summary>
public enum SignalForm
{
    Absent,

    /// <summary>ECG samples, or red and infrared samples.</summary>
    Waveform,

    /// <summary>Another instrument's results, in <see cref="SignalSecond.Reported"/>.</summary>
    Reported,
}
