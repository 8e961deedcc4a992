using System;
using System.IO;
using EdgeApnea.Drivers;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>
/// Says when a night begins, goes on and ends. A night that a restart or a fault breaks off stays open, and goes on
/// once the sensors are found to be still worn. The electrodes are never driven on USB power.
/// </summary>
internal sealed class NightSupervisor
{
    private const long Second = 1_000_000;
    private const int LongestNightMilliseconds = 12 * 3_600 * 1_000;

    /// <summary>Or a night that was begun at a fitting would use up the hours of the real one.</summary>
    private const int LongestUnwornSeconds = 2 * 3_600;

    // A new night begins when all sensors have sat well for a while. Some signal is better than none, though.
    private const int SteadySeconds = 5;
    private const int SecondsToPutRight = 60;
    private const long WaitToBegin = 300 * Second;

    private const int SteadySecondsToGoOn = 2;
    private const long WaitToGoOn = 1_800 * Second;
    private const long RetryWait = 5 * Second;

    /// <summary>With no clock it may be another night by now, so the sensors must be on from the first.</summary>
    private const long WaitToGoOnUntimed = 15 * Second;

    /// <summary>How long a host's look at the sensors keeps their check on during a night.</summary>
    private const long WatchFor = 10 * Second;

    /// <summary>Well short of the backlog at which epochs are deferred.</summary>
    private const long LatestWhileWatched = 2 * Second;

    private readonly Hardware _hardware;
    private readonly PersistentState _memory;
    private readonly Recorder _recorder;
    private readonly Sensors _sensors;
    private readonly BatteryGuard _battery;
    private readonly NightClock _time;
    private bool _sensorsRun;

    /// <summary>Whether a press came while a night waited to go on. If that one cannot, a new one begins.</summary>
    private bool _wantsANight;

    private long _tryAt;
    private long _giveUpAt;
    private long _nextLookAt;
    private long _watchedUntil;

    public NightSupervisor(Hardware hardware, PersistentState memory)
    {
        _hardware = hardware;
        _memory = memory;
        _recorder = new Recorder(
            hardware.Converter, hardware.Frames, hardware.Oximeter, hardware.Card, hardware.Clock, hardware.Power);
        _sensors = _recorder.Sensors;
        _battery = new BatteryGuard(hardware.Power);
        _time = new NightClock(hardware.Clock);
        ResetChips();
        if (memory.HasOpenNight)
        {
            AwaitSensors(_time.KeepsTime ? WaitToGoOn : WaitToGoOnUntimed);
        }
    }

    /// <summary>Never <see cref="DeviceState.Testing"/>.</summary>
    public DeviceState State { get; private set; }

    /// <summary>Whether <see cref="Poll"/> waits for frames, so that nothing else should wait.</summary>
    public bool IsSampling => _sensorsRun || _recorder.IsRecording;

    public SensorCheck Check => _sensors.Check;

    /// <summary>Whether a host looks at the sensors, and the night can spare the time that their check takes.</summary>
    public bool IsWatched =>
        Now < _watchedUntil
        && _hardware.Frames.IsBuffered
        && Now - _sensors.SecondEndMicroseconds < LatestWhileWatched;

    public int NightNumber => _recorder.NightNumber;

    public int LostFrames => _recorder.LostFrames;

    /// <summary>What last kept it from recording; empty since the next press or start.</summary>
    public string Problem { get; private set; } = "";

    public string OximeterProblem => _sensors.Light.Problem;

    private long Now => _hardware.Clock.Microseconds;

    /// <summary>Judges the sensors afresh, and if no night is open, begins one when they sit well.</summary>
    public void CheckSensors()
    {
        if (_memory.HasOpenNight && _time.KeepsTime)
        {
            Check.SwitchOn(_memory.Settings);
            _wantsANight = State == DeviceState.Checking;
            _giveUpAt = Now + WaitToGoOn;
            return;
        }

        if (_memory.HasOpenNight)
        {
            // Nobody presses in their sleep: with the clock lost, this is the next night and not the last.
            Stop(StopReason.Requested);
        }

        RestSensors();
        Problem = _hardware.Power.IsOnUsb ? "It does not record on USB power. Unplug it before it is worn."
            : !_battery.CanBegin ? "The battery is too low for a night. Charge it."
            : FindCardProblem();
        State = DeviceState.Idle;
        if (Problem.Length == 0)
        {
            AwaitSensors(WaitToBegin);
        }
    }

    /// <summary>Unlike a press, it neither begins a night nor puts one off.</summary>
    public SensorReport WatchSensors()
    {
        _watchedUntil = Now + WatchFor;
        if (State == DeviceState.Recording && !Check.IsOn && IsWatched)
        {
            Check.SwitchOn(_memory.Settings);
        }

        return IsSampling && Check.IsOn ? Check.Report() : new SensorReport(0, 0, 0);
    }

    public void Stop(StopReason reason)
    {
        State = DeviceState.Idle;
        _sensorsRun = _wantsANight = false;
        try
        {
            _recorder.Stop(reason);
        }
        catch (IOException failure)
        {
            Problem = failure.Message;
        }

        if (_memory.HasOpenNight)
        {
            _memory.MarkOpenNight(Guid.Empty);
        }
    }

    public void Poll()
    {
        if (State == DeviceState.Idle)
        {
            return;
        }

        if (_hardware.Power.IsOnUsb)
        {
            Stop(StopReason.UsbPower);
            return;
        }

        try
        {
            if (State == DeviceState.Recording)
            {
                _recorder.Poll();
            }
            else
            {
                PollCheck();
            }
        }
        catch (IOException failure)
        {
            Recover(failure);
        }

        if (Now >= _nextLookAt)
        {
            EndIfItIsTime();
        }
    }

    /// <summary>A restart of the processor alone leaves them running, and a cable may be in by now.</summary>
    private void ResetChips()
    {
        try
        {
            _sensors.Light.Stop();
            _hardware.Converter.PowerUp();
        }
        catch (ChipException failure)
        {
            Problem = failure.Message;
        }
    }

    private string FindCardProblem()
    {
        try
        {
            return CardSpace.HoldsANight(_hardware.Card, _memory.Settings.Montage) ? "" : CardSpace.Full;
        }
        catch (IOException failure)
        {
            return failure.Message;
        }
    }

    private void AwaitSensors(long waitMicroseconds)
    {
        State = DeviceState.Checking;
        _tryAt = Now;
        _giveUpAt = Now + waitMicroseconds;
    }

    private void PollCheck()
    {
        if (!_sensorsRun)
        {
            StartSensorsIfDue();
            return;
        }

        _sensors.Read(null);
        bool isTimeAnyway = Check.Seconds >= SecondsToPutRight && Check.SecondsWorn >= SteadySeconds;
        if (_memory.HasOpenNight && Check.SecondsWorn >= SteadySecondsToGoOn)
        {
            GoOn();
        }
        else if (Check.SecondsAllGood >= SteadySeconds || isTimeAnyway)
        {
            Begin();
        }
    }

    private void StartSensorsIfDue()
    {
        if (Now >= _tryAt)
        {
            DeviceSettings settings = _memory.Settings;
            _sensorsRun = true;
            Check.SwitchOn(settings);
            _sensors.Prepare(settings.Montage);
            _sensors.Start(settings.Montage, settings);
        }
    }

    private void Begin()
    {
        DeviceSettings settings = _memory.Settings;
        var header = new NightHeader
        {
            Origin = _hardware.Origin,
            Label = settings.StudyCode,
            Montage = settings.Montage,
            Curve = settings.Curve,
            CurveIsCalibrated = settings.CurveIsCalibrated,
            Features = settings.Features,
        };
        RestSensors();
        _memory.MarkOpenNight(header.Identity);
        try
        {
            _recorder.Start(header, settings);
        }
        catch (IOException)
        {
            _memory.MarkOpenNight(Guid.Empty);
            throw;
        }

        EnterRecording();
    }

    private void GoOn()
    {
        RestSensors();
        NightTail? tail = FindOpenNight();
        if (tail == null || tail.IsOver || _time.GapAfter(tail).EndMilliseconds >= LongestNightMilliseconds)
        {
            bool wantsANight = _wantsANight;
            Stop(StopReason.TimeLimit);
            if (wantsANight)
            {
                CheckSensors();
            }

            return;
        }

        _recorder.Resume(tail, _time, _memory.Settings);
        EnterRecording();
    }

    /// <summary>Null when the card's latest night is another, as on another card.</summary>
    private NightTail? FindOpenNight()
    {
        var folder = new NightFolder(_hardware.Card);
        int number = folder.HighestNumber();
        NightHeader? header = folder.ReadHeader(number);
        return header != null && header.Identity.Equals(_memory.OpenNight) ? new(folder, number, header) : null;
    }

    private void EnterRecording()
    {
        State = DeviceState.Recording;
        Problem = "";
        _wantsANight = false;
        _time.RunFrom(_sensors.Second.StartMilliseconds);
    }

    private void Recover(IOException failure)
    {
        Problem = failure.Message;
        if (!_memory.HasOpenNight)
        {
            Stop(StopReason.SensorFailed);
        }
        else if (State == DeviceState.Recording)
        {
            _time.Cause = failure is ChipException ? GapCause.Converter : GapCause.Card;
            AwaitSensors(WaitToGoOn);
        }
        else
        {
            RestSensors();
            _tryAt = Now + RetryWait;
        }
    }

    private void EndIfItIsTime()
    {
        _nextLookAt = Now + Second;
        if (_battery.HasRunOut())
        {
            Problem = "The battery ran out. Charge it.";
            Stop(StopReason.LowBattery);
        }
        else if (State == DeviceState.Checking && Now >= _giveUpAt)
        {
            Problem = Problem.Length > 0 ? Problem : "No sensor was on. Put them on, then press the button.";
            Stop(StopReason.TimeLimit);
        }
        else if (State == DeviceState.Recording && _time.Milliseconds >= LongestNightMilliseconds)
        {
            Stop(StopReason.TimeLimit);
        }
        else if (Check.SecondsUnworn >= LongestUnwornSeconds)
        {
            Stop(StopReason.NotWorn);
        }
    }

    private void RestSensors()
    {
        if (_sensorsRun)
        {
            _sensorsRun = false;
            _sensors.Stop();
        }
    }
}
