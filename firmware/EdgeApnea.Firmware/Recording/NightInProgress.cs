using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>The path from raw seconds to logs, with every buffer that it needs for one night.</summary>
internal sealed class NightInProgress
{
    private readonly Sensors _sensors;
    private readonly IPower _power;
    private readonly SummariserInput _input;
    private readonly Summariser _summariser;

    public NightInProgress(NightHeader header, int firstEpoch, Sensors sensors, IPower power, NightLogs logs)
    {
        _sensors = sensors;
        _power = power;
        _input = new SummariserInput(header);
        SummariserSettings settings = _input.Settings();
        settings.FirstEpochNumber = firstEpoch;
        settings.BetweenSteps = sensors.Light.Tend;
        _summariser = new Summariser(settings);
        Logs = logs;
    }

    public NightLogs Logs { get; }

    public int LostFrames { get; private set; }

    /// <summary>Takes the second that the sensors have just completed.</summary>
    public void AddSecond()
    {
        RawSecond raw = _sensors.Second;
        LostFrames += _sensors.LostFrames;
        Logs.Add(raw);
        _sensors.Light.Tend();
        if (_summariser.Add(_input.From(raw, _sensors.LostFrames, _power.ReadBatteryMillivolts())))
        {
            Logs.Add(_summariser.Summary);
        }
    }

    /// <summary>Keeps a partial epoch. The frames of a partial second are dropped.</summary>
    public void Finish(StopReason reason)
    {
        if (_summariser.Finish())
        {
            Logs.Add(_summariser.Summary);
        }

        Logs.End(reason);
    }
}
