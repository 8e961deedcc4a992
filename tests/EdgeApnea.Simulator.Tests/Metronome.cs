namespace EdgeApnea.Simulator.Tests;

/// <summary>EEG of 20 µV at 10 Hz, a beat every 0.901 s, and SpO2 of 96, then 88 for the last 30 s.</summary>
internal sealed class Metronome(int seconds) : ISleeper
{
    public const double BeatInterval = 0.901;

    private static readonly float[] Alpha = Track.Wave(1, t => Math.Sin(Math.Tau * 10 * t));

    private readonly FingerPulse _pulse = new();
    private int _beats;

    public int DurationSeconds => seconds;

    public static double BeatSecond(int beat) => 0.5 + BeatInterval * beat;

    public void Draw(int second, BodySignals body)
    {
        body.Eeg.Add((long)second * Track.RateHz, Alpha, 20);
        body.Ratio.Fill(second, LightRatio.For(second < seconds - 30 ? 96 : 88));
        for (; BeatSecond(_beats) < second + 1; _beats++)
        {
            long milliseconds = (long)Math.Round(1000 * BeatSecond(_beats));
            EcgWave.Draw(body.Ecg, milliseconds, 1_000);
            _pulse.Beat(body.Pulse, milliseconds);
        }
    }
}
