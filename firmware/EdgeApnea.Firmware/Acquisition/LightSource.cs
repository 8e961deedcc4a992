using EdgeApnea.Drivers;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>
/// Collects the oximeter's samples. The sensor hangs on a cable to the finger, and a fault there must not end the
/// night: its samples count as lost until it can be started again.
/// </summary>
internal sealed class LightSource(Max30102 oximeter)
{
    private const int RetrySeconds = 10;

    private readonly Max30102Settings _settings = new();
    private int _secondsToRetry;

    public void Prepare()
    {
        oximeter.PowerUp();
        oximeter.Configure(_settings);
        _secondsToRetry = 0;
    }

    public void Start() => oximeter.Start();

    public void Collect(LightSecond light)
    {
        if (_secondsToRetry > 0)
        {
            return;
        }

        try
        {
            light.Count += oximeter.ReadFifo(light.Red, light.Infrared, light.Count);
            light.LostSamples += oximeter.LostSamples;
        }
        catch (ChipException)
        {
            _secondsToRetry = RetrySeconds;
        }
    }

    /// <summary>Collects the last samples of a second.</summary>
    public void Complete(LightSecond light)
    {
        Collect(light);
        if (_secondsToRetry == 0)
        {
            return;
        }

        light.LostSamples += light.Count < Sampling.LightRateHz ? Sampling.LightRateHz - light.Count : 0;
        if (--_secondsToRetry == 0)
        {
            Restart();
        }
    }

    public void Stop()
    {
        try
        {
            oximeter.Stop();
        }
        catch (ChipException)
        {
            // A sensor that cannot be reached cannot be put to sleep, and the night is none the worse.
        }
    }

    private void Restart()
    {
        try
        {
            Prepare();
            Start();
        }
        catch (ChipException)
        {
            _secondsToRetry = RetrySeconds;
        }
    }
}
