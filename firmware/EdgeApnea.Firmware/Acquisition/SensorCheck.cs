using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>Judges, a second at a time, whether the sensors sit well. Its limits are reasoned, not measured.</summary>
internal sealed class SensorCheck
{
    /// <summary>500 µV. An electrode with a poor contact picks up the mains before it comes off.</summary>
    private const int MostHumCounts = 500_000_000 / Sampling.PicovoltsPerCount;

    /// <summary>An offset that leaves the signal no room, as under dry gel.</summary>
    private const int MostOffsetCounts = Sampling.FullScaleCounts / 10 * 9;

    private const int DimmestFinger = 10_000;

    // The swing of the infrared within a second, as a share of its level: a table has less, and a moving finger more.
    private const int LeastPulsePpm = 500;
    private const int MostPulsePpm = 150_000;

    private readonly int[] _samples = new int[RawSecond.Frames];
    private DeviceSettings? _settings;

    /// <summary>Judged since it was switched on. The verdicts mean nothing before the first.</summary>
    public int Seconds { get; private set; }

    public SensorFit Fit { get; private set; }

    /// <summary>Seconds in a row in which every sensor sat well.</summary>
    public int SecondsAllGood { get; private set; }

    /// <summary>Seconds in a row in which at least one was on.</summary>
    public int SecondsWorn { get; private set; }

    /// <summary>Seconds in a row in which none was. These are counted even while it is switched off.</summary>
    public int SecondsUnworn { get; private set; }

    public void SwitchOn(DeviceSettings settings)
    {
        _settings = settings;
        Seconds = SecondsAllGood = SecondsWorn = SecondsUnworn = 0;
    }

    public void SwitchOff() => _settings = null;

    public void Add(RawSecond second, int lostFrames)
    {
        // A frame that was lost tells nothing of its electrodes.
        int allChannels = (1 << second.ChannelCount) - 1;
        int detached = lostFrames < RawSecond.Frames ? second.DetachedChannels & allChannels : allChannels;
        bool worn = detached != allChannels || HasPulse(second.Light);
        SecondsUnworn = worn ? 0 : SecondsUnworn + 1;
        if (_settings == null)
        {
            return;
        }

        Fit = HasPulse(second.Light) ? SensorFit.AllGood : SensorFit.Finger;
        for (int channel = second.ChannelCount - 1; channel >= 0; channel--)
        {
            if ((detached & (1 << channel)) != 0 || !IsClean(second, channel, _settings))
            {
                ChannelRole role = _settings.Montage[channel].Role;
                Fit = role == ChannelRole.Other ? SensorFit.OtherElectrode : (SensorFit)role;
            }
        }

        Seconds++;
        SecondsAllGood = Fit == SensorFit.AllGood ? SecondsAllGood + 1 : 0;
        SecondsWorn = worn ? SecondsWorn + 1 : 0;
    }

    private static bool HasPulse(LightSecond light)
    {
        int least = Sampling.FullScaleLight;
        int most = 0;
        for (int i = 0; i < light.Count; i++)
        {
            least = light.Infrared[i] < least ? light.Infrared[i] : least;
            most = light.Infrared[i] > most ? light.Infrared[i] : most;
        }

        return least >= DimmestFinger
            && most < Sampling.FullScaleLight
            && (most - least) * 1_000_000L / least is >= LeastPulsePpm and <= MostPulsePpm;
    }

    private bool IsClean(RawSecond second, int channel, DeviceSettings settings)
    {
        second.Unpack(channel, _samples);
        int humCounts = MostHumCounts * settings.Montage[channel].Gain / MontageChannel.HighestGain;
        return _samples[0] is > -MostOffsetCounts and < MostOffsetCounts
            && !MainsHum.Exceeds(_samples, settings.MainsHz, humCounts);
    }
}
