using EdgeApnea.Drivers;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>
/// Collects the oximeter's samples. The sensor hangs on a cable to the finger, and a fault there must not cost the
/// night: its samples count as lost until it can be started again.
/// </summary>
internal sealed class LightSource(Max30102 oximeter, IClock clock)
{
    private const int SampleMicroseconds = 1_000_000 / Sampling.LightRateHz;

    /// <summary>A transfer of five samples is short enough to fit between two frames.</summary>
    private const int CollectMicroseconds = 5 * SampleMicroseconds;

    private const int RetrySeconds = 10;

    /// <summary>The chip counts no more lost samples than this.</summary>
    private const int MostCountedLosses = Max30102.FifoDepth - 1;

    /// <summary>The sample being averaged when the current changes, and one in case that was just done.</summary>
    private const int SamplesAcrossAChange = 2;

    private readonly LightQueue _queue = new();
    private DeviceSettings _settings = new();
    private LedCurrent _red = new();
    private LedCurrent _infrared = new();
    private long _collectedMicroseconds;
    private int _secondsToRetry;

    /// <summary>What is wrong with the sensor; empty while it works.</summary>
    public string Problem { get; private set; } = "";

    /// <summary>With the same settings as before, it keeps the currents that it has found.</summary>
    public void Start(DeviceSettings settings)
    {
        if (settings != _settings)
        {
            _settings = settings;
            _red = new LedCurrent();
            _infrared = new LedCurrent();
        }

        Restart();
    }

    /// <summary>Empties the chip's FIFO if it is time to. Call it well within the 1.28 s that it holds.</summary>
    public void Tend()
    {
        if (clock.Microseconds - _collectedMicroseconds >= CollectMicroseconds)
        {
            Collect();
        }
    }

    /// <summary>Fills an empty second that ended at that time.</summary>
    public void Complete(LightSecond light, long endMicroseconds)
    {
        Collect();
        if (_secondsToRetry == 0)
        {
            _queue.MoveTo(light, newest: (int)((_collectedMicroseconds - endMicroseconds) / SampleMicroseconds));
            FollowLevels(light);
            return;
        }

        light.LostSamples = Sampling.LightRateHz;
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
            oximeter.PowerUp();
            oximeter.Configure(new Max30102Settings
            {
                RedMicroamps = _red.Microamps,
                InfraredMicroamps = _infrared.Microamps,
                LedsSwapped = _settings.LedsSwapped,
            });
            oximeter.Start();
            _queue.Clear();
            _collectedMicroseconds = clock.Microseconds;
            _secondsToRetry = 0;
            Problem = "";
        }
        catch (ChipException failure)
        {
            Fail(failure);
        }
    }

    private void Collect()
    {
        long now = clock.Microseconds;
        int elapsed = (int)((now - _collectedMicroseconds) / SampleMicroseconds);
        _collectedMicroseconds = now;
        if (_secondsToRetry > 0)
        {
            return;
        }

        try
        {
            int missing = elapsed - _queue.Drain(oximeter);
            int counted = oximeter.LostSamples;
            _queue.AddLost(counted == MostCountedLosses && missing > counted ? missing : counted);
        }
        catch (ChipException failure)
        {
            Fail(failure);
        }
    }

    private void FollowLevels(LightSecond light)
    {
        int last = light.Count - 1;
        if (!_settings.AutomaticLedCurrent || last < 0 || light.LostSamples > 0)
        {
            return;
        }

        try
        {
            if (_red.Follow(light.Red[last]) | _infrared.Follow(light.Infrared[last]))
            {
                // A step in the light would pass for a pulse, and give a false reading.
                oximeter.SetCurrents(_red.Microamps, _infrared.Microamps);
                _queue.Spoil(SamplesAcrossAChange);
            }
        }
        catch (ChipException failure)
        {
            Fail(failure);
        }
    }

    private void Fail(ChipException failure)
    {
        _secondsToRetry = RetrySeconds;
        Problem = failure.Message;
    }
}
