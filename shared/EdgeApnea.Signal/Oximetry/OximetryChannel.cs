using System;

namespace EdgeApnea.Signal;

/// <summary>Keeps SpO2 and pulse for each second, and refuses values that no oximeter can measure.</summary>
/// <param name="oximeter">Null where another instrument reports the readings.</param>
internal sealed class OximetryChannel(Oximeter? oximeter, OximetrySummary summary) : IChannel
{
    /// <summary>Below this, recorded values are mostly a sensor coming loose.</summary>
    private const int LowestSpo2Tenths = 500;

    /// <summary>Rounding and an uncalibrated curve can take full saturation a little past 100 %.</summary>
    private const int HighestSpo2Tenths = 1030;

    private const int LowestPulseBpm = 25;
    private const int HighestPulseBpm = 250;

    private readonly OximetrySummary _open = new();
    private int _seconds;

    public void Add(SignalSecond second)
    {
        if (oximeter is null)
        {
            ReportedSecond reported = second.Reported;
            Keep(reported.Spo2Tenths == 0 ? Quality.Detached : Quality.Good, reported.Spo2Tenths, reported.PulseBpm);
        }
        else
        {
            Quality quality = oximeter.Measure(second.Light, second.EndMilliseconds - second.StartMilliseconds);
            _open.LostSamples += second.Light.LostSamples;
            Keep(quality, oximeter.Spo2Tenths, oximeter.PulseBpm);
        }
    }

    public void CloseEpoch()
    {
        _open.CopyTo(summary);
        Array.Clear(_open.Quality, 0, Sampling.EpochSeconds);
        Array.Clear(_open.Spo2Tenths, 0, Sampling.EpochSeconds);
        Array.Clear(_open.PulseBpm, 0, Sampling.EpochSeconds);
        _open.LostSamples = _seconds = 0;
    }

    private void Keep(Quality quality, int spo2Tenths, int pulseBpm)
    {
        if (quality == Quality.Good && spo2Tenths is < LowestSpo2Tenths or > HighestSpo2Tenths)
        {
            quality = Quality.Noisy;
        }

        if (quality == Quality.Good)
        {
            _open.Spo2Tenths[_seconds] = FixedPoint.Min(spo2Tenths, 1000);
            _open.PulseBpm[_seconds] = pulseBpm is >= LowestPulseBpm and <= HighestPulseBpm ? pulseBpm : 0;
        }

        _open.Quality[_seconds++] = quality;
    }
}
