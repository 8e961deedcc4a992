namespace EdgeApnea.Signal;

/// <summary>
/// One second of every signal, counted in samples of the ADS1299. The caller fills it, hands it to the
/// summariser and fills it again. Parts that the settings do not ask for are not read.
/// </summary>
public sealed class SignalSecond
{
    /// <summary>The clock when this second began, counted from the start of the recording.</summary>
    public int StartMilliseconds { get; set; }

    /// <summary>The clock when it ended: about 1,000 later, by as much as the converter runs fast or slow.</summary>
    public int EndMilliseconds { get; set; }

    /// <summary>0 when unknown.</summary>
    public int BatteryMillivolts { get; set; }

    public ElectrodeSecond Eeg { get; } = new();

    public ElectrodeSecond Eog { get; } = new();

    public ElectrodeSecond Ecg { get; } = new();

    public LightSecond Light { get; } = new();

    public ReportedSecond Reported { get; } = new();
}
