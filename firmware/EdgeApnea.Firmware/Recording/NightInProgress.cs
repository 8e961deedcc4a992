using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>The path from frames to logs, with every buffer that it needs for one night.</summary>
internal sealed class NightInProgress
{
    /// <summary>A fifth of a second: a transfer of five samples is short enough to fit between two frames.</summary>
    private const int FramesBetweenLightReads = 50;

    private readonly LightSource _light;
    private readonly IPower _battery;
    private readonly SecondAssembler _assembler;
    private readonly SummariserInput _input;
    private readonly Summariser _summariser;
    private int _framesAtLightRead;

    public NightInProgress(NightHeader header, LightSource light, IPower battery, NightLogs logs)
    {
        _light = light;
        _battery = battery;
        _assembler = new SecondAssembler(header.Montage.Length);
        _input = new SummariserInput(header);
        _summariser = new Summariser(_input.Settings());
        Logs = logs;
    }

    public NightLogs Logs { get; }

    public int Seconds => _assembler.Second.Number;

    public void Add(FrameRun run)
    {
        while (_assembler.Add(run))
        {
            CompleteSecond();
        }

        if (_assembler.FrameCount - _framesAtLightRead >= FramesBetweenLightReads)
        {
            _light.Collect(_assembler.Second.Light);
            _framesAtLightRead = _assembler.FrameCount;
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

    private void CompleteSecond()
    {
        RawSecond raw = _assembler.Second;
        _light.Complete(raw.Light);
        Logs.Add(raw);
        if (_summariser.Add(_input.From(raw, _assembler.LostFrames, _battery.ReadBatteryMillivolts())))
        {
            Logs.Add(_summariser.Summary);
        }

        _assembler.BeginNext();
        _framesAtLightRead = 0;
    }
}
