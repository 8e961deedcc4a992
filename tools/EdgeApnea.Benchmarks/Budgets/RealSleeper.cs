using EdgeApnea.Simulator;

namespace EdgeApnea.Benchmarks.Budgets;

/// <summary>
/// Four people's recordings played as one, since none has every signal. A second EEG stands in for the EOG, and the
/// light is drawn from recorded SpO2 and pulse.
/// </summary>
internal sealed class RealSleeper(string dataFolder) : ISleeper
{
    private readonly ISleeper _eeg = Open(dataFolder, "sleep-edf/raw-wake/SC4001E0.edf");
    private readonly ISleeper _eog = Open(dataFolder, "sleep-edf/raw-wake/SC4012E0.edf");
    private readonly ISleeper _ecg = Open(dataFolder, "mitdb/101.hea");
    private readonly ISleeper _finger = Open(dataFolder, "ucddb/ucddb027_oximetry.hea");
    private readonly BodySignals _other = new();

    public int DurationSeconds => new[] { _eeg, _eog, _ecg, _finger }.Min(part => part.DurationSeconds);

    public void Draw(int second, BodySignals body)
    {
        _finger.Draw(second, body);
        Borrow(_eeg, second, _other.Eeg, body.Eeg);
        Borrow(_eog, second, _other.Eeg, body.Eog);
        Borrow(_ecg, second, _other.Ecg, body.Ecg);
    }

    private static ISleeper Open(string folder, string file) => new Replay(Path.Combine(folder, file)).Sleeper;

    private void Borrow(ISleeper lender, int second, Track from, Track to)
    {
        lender.Draw(second, _other);
        for (long sample = (long)second * Track.RateHz; sample < (second + 1L) * Track.RateHz; sample++)
        {
            to[sample] = from[sample];
        }
    }
}
