using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>The whole device. A board makes one when it starts, and calls <see cref="Poll"/> for ever.</summary>
public sealed class Wearable
{
    private const long Second = 1_000_000;

    /// <summary>How long the light answers a press during a night, and tells how one began or why it did not.</summary>
    private const long ShowFor = 15 * Second;

    private const long SleepAfter = 120 * Second;

    /// <summary>A polled converter is read 250 times a second, and the rest need not be looked at so often.</summary>
    private const long ChoresEvery = Second / 20;

    /// <summary>The wait is on the cable, so it is kept short while the radio may have a request.</summary>
    private const int RadioWaitMilliseconds = 10;

    private readonly Hardware _hardware;
    private readonly NightSupervisor _supervisor;
    private readonly RadioWindow _radio;
    private readonly DeviceService _service;
    private readonly Server _cableServer;
    private readonly Server _radioServer;
    private readonly Button _button;
    private readonly Indicator _light;
    private bool _isAnsweringPress;
    private long _darkAt;
    private long _choresAt;
    private long _sleepAt;

    public Wearable(Hardware hardware)
    {
        var memory = new PersistentState(hardware.Store);
        _hardware = hardware;
        _supervisor = new NightSupervisor(hardware, memory);
        _radio = new RadioWindow(hardware, memory);
        _service = new DeviceService(hardware, memory, _supervisor, _radio);
        _cableServer = new Server(hardware.Cable, _service, isCable: true);
        _radioServer = new Server(hardware.Radio, _service, isCable: false);
        _button = new Button(hardware.Panel);
        _light = new Indicator(hardware.Panel);
        _sleepAt = hardware.Clock.Microseconds + SleepAfter;
    }

    public DeviceState State => _supervisor.State;

    /// <summary>Whether the chips are sampling for a bench.</summary>
    public bool IsProbing => _service.Probe.IsRunning;

    /// <summary>Does the next small piece of work. False when there was none.</summary>
    /// <param name="waitMilliseconds">How long to wait for a request when there is nothing else to wait for.</param>
    public bool Poll(int waitMilliseconds = 50)
    {
        _supervisor.Poll();
        long now = _hardware.Clock.Microseconds;
        if (_supervisor.IsSampling && now < _choresAt)
        {
            return true;
        }

        _choresAt = now + ChoresEvery;
        _hardware.Watchdog.Feed();
        if (_hardware.Updater is { Stage: not UpdateStage.Idle } updater)
        {
            AttendUpdate(updater, now);
        }
        else
        {
            ReadButton(now);
            ShowLight(now);
        }

        bool busy = Serve(_service.StepTest() || _supervisor.IsSampling, waitMilliseconds) || State != DeviceState.Idle;
        _radio.CloseIfDue(now);
        SleepIfUnused(busy, now);
        return busy;
    }

    /// <summary>No press begins a night meanwhile, since a restart is coming and the program may not stay.</summary>
    private void AttendUpdate(Updater updater, long now)
    {
        updater.Poll(now, _service.Report);
        _sleepAt = now + SleepAfter;
        if (_button.TakePress(now))
        {
            _button.ForgoHold();
            updater.Confirm();
        }

        if (updater.Stage == UpdateStage.AwaitingButton)
        {
            _light.Beckon(now);
        }
        else
        {
            _light.Flicker(now);
        }
    }

    private void ReadButton(long now)
    {
        if (_button.TakePress(now))
        {
            _service.DropTest();
            _supervisor.CheckSensors();
            _radio.Open();
            _isAnsweringPress = true;
            _darkAt = _hardware.Clock.Microseconds + ShowFor;
        }
        else if (_button.TakeHold(now))
        {
            // Going dark must mean that a night has ended, and never that a long press began none.
            _isAnsweringPress = !_service.HasOpenNight;
            _supervisor.Stop(StopReason.Requested);
        }
    }

    /// <summary>It stays dark unless the button was pressed, so that nothing in the night wakes the wearer.</summary>
    private void ShowLight(long now)
    {
        bool awaitsNewNight = State == DeviceState.Checking && !_service.HasOpenNight;
        _darkAt = awaitsNewNight ? now + ShowFor : _darkAt;
        _isAnsweringPress &= now < _darkAt;
        if (!_isAnsweringPress || _button.IsBecomingHold)
        {
            _light.Set(_button.IsBecomingHold);
        }
        else if (State != DeviceState.Recording && !awaitsNewNight)
        {
            _light.Flicker(now);
        }
        else if (!_supervisor.Check.HasVerdict)
        {
            _light.Set(false);
        }
        else
        {
            _light.Show(_supervisor.Check.Fit, now);
        }

        if (!_isAnsweringPress && State == DeviceState.Recording && !_supervisor.IsWatched)
        {
            _supervisor.Check.SwitchOff();
        }
    }

    private bool Serve(bool busy, int waitMilliseconds)
    {
        if (_radio.IsOpen)
        {
            waitMilliseconds = waitMilliseconds < RadioWaitMilliseconds ? waitMilliseconds : RadioWaitMilliseconds;
            if (_radioServer.Poll(0))
            {
                _radio.Extend();
                busy = true;
            }
        }

        return _cableServer.Poll(busy ? 0 : waitMilliseconds) || busy;
    }

    private void SleepIfUnused(bool busy, long now)
    {
        if (busy || _isAnsweringPress || _radio.IsOpen || _hardware.Power.IsOnUsb)
        {
            _sleepAt = now + SleepAfter;
        }
        else if (now >= _sleepAt)
        {
            _hardware.Power.Sleep();
            _sleepAt = _hardware.Clock.Microseconds + SleepAfter;
        }
    }
}
