using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>What a host may learn of the device and change in it, whichever link it comes by.</summary>
internal sealed class DeviceService(
    Hardware hardware, PersistentState memory, NightSupervisor supervisor, RadioWindow radio)
{
    public const string FirmwareVersion = "0.2.0";

    private IDeviceTest? _test;

    public ProbeSupervisor Probe { get; } = new(hardware);

    public ICard Card => hardware.Card;

    public IClock Clock => hardware.Clock;

    public Crc32Function? Crc32 => hardware.Crc32;

    public Updater? Updater => hardware.Updater;

    public bool IsSimulated => hardware.Origin == SignalOrigin.Synthetic;

    public DeviceSettings Settings => memory.Settings;

    /// <summary>Whether a night is being recorded, or waits to go on. Nothing may be changed then.</summary>
    public bool HasOpenNight => memory.HasOpenNight;

    /// <summary>Whether it records, or checks its sensors to begin.</summary>
    public bool IsWorn => supervisor.State != DeviceState.Idle;

    /// <summary>Reading the card takes longer than a frame lasts, so it needs a buffer to be harmless.</summary>
    public bool CanReadCard => !HasOpenNight || hardware.Frames.IsBuffered;

    /// <summary>Of the latest test; null when there is none.</summary>
    public TestReport? Report { get; private set; }

    public DeviceStatus Status() =>
        new(hardware.Clock.WallTicks, hardware.Power.ReadBatteryMillivolts(), supervisor.NightNumber)
        {
            State = _test == null && !Probe.IsRunning ? supervisor.State : DeviceState.Testing,
            IsOnUsbPower = hardware.Power.IsOnUsb,
            PollsSamples = !hardware.Frames.IsBuffered,
            HasPasskey = memory.Passkey != 0,
            LostSamples = supervisor.LostFrames,
            SerialNumber = hardware.SerialNumber,
            FirmwareVersion = FirmwareVersion,
            Problem = Either(
                Either(supervisor.Problem, supervisor.OximeterProblem),
                Either(Either(memory.Problem, radio.Problem), Updater?.Problem ?? "")),
        };

    public SensorReport WatchSensors() => supervisor.WatchSensors();

    public void SetClock(long wallTicks) => hardware.Clock.WallTicks = wallTicks;

    public void SetSettings(DeviceSettings settings)
    {
        settings.UnlessStatedUse(memory.Settings.Features);
        memory.SaveSettings(settings);
        if (supervisor.State == DeviceState.Checking)
        {
            supervisor.CheckSensors();
        }
    }

    public void SetPasskey(int passkey)
    {
        memory.SavePasskey(passkey);
        radio.Close();
    }

    /// <summary>Ends a check of the sensors and any other test. No night may be open.</summary>
    public void MakeWayForTest()
    {
        if (IsWorn)
        {
            supervisor.Stop(StopReason.Requested);
        }

        DropTest();
    }

    public void StartTest(TestKind kind)
    {
        MakeWayForTest();
        _test = kind == TestKind.Self ? new SelfTest(hardware.Clock) : new SpeedTest(hardware.Clock);
        Report = _test.Report;
    }

    /// <summary>False when no test or probe is under way.</summary>
    public bool StepTest()
    {
        if (_test == null)
        {
            return Probe.Step();
        }

        _test.Step();
        Report = _test.Report;
        _test = Report.IsFinished ? null : _test;
        return true;
    }

    /// <summary>Frees its memory for a night.</summary>
    public void DropTest()
    {
        Probe.Drop();
        _test = null;
        Report = null;
    }

    private static string Either(string first, string second) => first.Length > 0 ? first : second;
}
