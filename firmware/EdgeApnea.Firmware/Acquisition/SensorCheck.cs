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

    /// <summary>3 µV in a second: a quarter of a weak thermocouple's, and far over an idle input's noise.</summary>
    private const int LeastBreathCounts = 3_000_000 / Sampling.PicovoltsPerCount;

    private const int DimmestFinger = 10_000;

    // The swing of the infrared within a second, as a share of its level: a table has less, and a moving finger more.
    private const int LeastPulsePpm = 500;
    private const int MostPulsePpm = 150_000;

    private readonly int[] _samples = new int[RawSecond.Frames];
    private readonly BreathWatch?[] _breaths = new BreathWatch?[NightHeader.MaxChannels];
    private DeviceSettings? _settings;

    // As in a SensorReport.
    private int _good;
    private int _poor;

    public bool IsOn => _settings != null;

    /// <summary>Judged since it was switched on.</summary>
    public int Seconds { get; private set; }

    /// <summary>False before the first second, and while all that it waits for is a first breath.</summary>
    public bool HasVerdict { get; private set; }

    public SensorFit Fit { get; private set; }

    /// <summary>Seconds in a row in which every sensor sat well.</summary>
    public int SecondsAllGood { get; private set; }

    /// <summary>Seconds in a row in which an electrode or the finger's was on. A draught can move the others.</summary>
    public int SecondsWorn { get; private set; }

    /// <summary>Seconds in a row in which none was. These are counted even while it is switched off.</summary>
    public int SecondsUnworn { get; private set; }

    public void SwitchOn(DeviceSettings settings)
    {
        _settings = settings;
        Seconds = SecondsAllGood = SecondsWorn = SecondsUnworn = _good = _poor = 0;
        HasVerdict = false;
        for (int channel = 0; channel < settings.Montage.Length; channel++)
        {
            // One is kept once it is made, so that a press in the night allocates nothing.
            _breaths[channel] = settings.Montage[channel].Role.IsBreathing() ? _breaths[channel] ?? new() : null;
            _breaths[channel]?.Restart();
        }
    }

    public void SwitchOff() => _settings = null;

    public SensorReport Report() => new(Seconds, _good, _poor);

    /// <param name="electrodes">A bit for each channel that is a pair of electrodes.</param>
    /// <param name="light">Tended between channels, which a slow board takes long over.</param>
    public void Add(RawSecond second, int lostFrames, int electrodes, LightSource light)
    {
        // A frame that was lost tells nothing of its electrodes.
        int detached = lostFrames < RawSecond.Frames ? second.DetachedChannels : electrodes;
        bool worn = detached != electrodes || HasPulse(second.Light);
        SecondsUnworn = worn ? 0 : SecondsUnworn + 1;
        if (_settings == null)
        {
            return;
        }

        _poor = HasPulse(second.Light) ? 0 : SensorReport.Finger;
        Fit = _poor == 0 ? SensorFit.AllGood : SensorFit.Finger;
        int undecided = 0;
        for (int channel = second.ChannelCount - 1; channel >= 0; channel--)
        {
            MontageChannel input = _settings.Montage[channel];
            light.Tend();
            second.Unpack(channel, _samples);
            int bit = 1 << channel;
            if (_breaths[channel] is { } breath)
            {
                breath.Add(_samples, AtGainOf(input, LeastBreathCounts));
                undecided |= breath.IsUndecided ? bit : 0;
                _poor |= breath.IsMoving || breath.IsUndecided ? 0 : bit;
            }
            else if ((detached & bit) != 0 || !IsClean(input, _settings.MainsHz))
            {
                _poor |= bit;
            }

            Fit = (_poor & bit) == 0 ? Fit : FitOf(input.Role);
        }

        Seconds++;
        _good = (SensorReport.Finger | ((1 << second.ChannelCount) - 1)) & ~(_poor | undecided);
        HasVerdict = _poor != 0 || undecided == 0;
        SecondsAllGood = Fit == SensorFit.AllGood && HasVerdict ? SecondsAllGood + 1 : 0;
        SecondsWorn = worn ? SecondsWorn + 1 : 0;
    }

    private static SensorFit FitOf(ChannelRole role) =>
        role.IsBelt() ? SensorFit.Belt
        : role.IsBreathing() ? SensorFit.Airflow
        : role == ChannelRole.Other ? SensorFit.OtherElectrode
        : (SensorFit)role;

    private static int AtGainOf(MontageChannel input, int counts) => counts * input.Gain / MontageChannel.HighestGain;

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

    private bool IsClean(MontageChannel input, int mainsHz) =>
        _samples[0] is > -MostOffsetCounts and < MostOffsetCounts
        && !MainsHum.Exceeds(_samples, mainsHz, AtGainOf(input, MostHumCounts));
}
