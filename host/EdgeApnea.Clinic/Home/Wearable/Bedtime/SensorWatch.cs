using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>
/// Asks a worn device how it is doing, for as long as some page looks. It never reads the card, and changes only the
/// clock, so the night begins and goes on as it would unwatched. Safe across threads.
/// </summary>
internal sealed class SensorWatch
{
    /// <summary>A page that is left open must not keep the radio on all night.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromMinutes(10);

    /// <summary>A tab in the background asks once a second.</summary>
    public static readonly TimeSpan LongestUnseen = TimeSpan.FromSeconds(6);

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400);

    private readonly Jobs _jobs;
    private readonly TimeProvider _clock;
    private volatile Sighting? _latest;
    private long _seenAt;

    /// <param name="needsDevice">As for <see cref="Clinic.Attempt"/>.</param>
    /// <param name="reach">Connects, has the device watched, and closes the link.</param>
    public SensorWatch(
        Jobs jobs, TimeProvider clock, Actor actor, bool needsDevice, Action<Job, Action<Connection>> reach)
    {
        (_jobs, _clock, _seenAt) = (jobs, clock, clock.GetTimestamp());
        Attempt = new(jobs, clock, "Checking the sensors", actor, needsDevice, job => Run(job, reach));
    }

    public Attempt Attempt { get; }

    /// <summary>Keeps the watch going. Null until the device has answered.</summary>
    public Sighting? Look()
    {
        Volatile.Write(ref _seenAt, _clock.GetTimestamp());
        return _latest;
    }

    private static bool LosesSamplesByAnswering(DeviceStatus status) =>
        status is { PollsSamples: true, State: DeviceState.Recording };

    private void Run(Job job, Action<Job, Action<Connection>> reach)
    {
        long startedAt = _clock.GetTimestamp();
        using ITimer limits = _clock.CreateTimer(_ => StopIfDue(job, startedAt), null, Interval, Interval);
        reach(job, connection => Watch(job, Places.Device(connection.Source)));
    }

    private void StopIfDue(Job job, long startedAt)
    {
        if (_clock.GetElapsedTime(startedAt) > Longest
            || _clock.GetElapsedTime(Volatile.Read(ref _seenAt)) > LongestUnseen)
        {
            _jobs.Stop(job);
        }
    }

    private void Watch(Job job, DeviceClient device)
    {
        IReadOnlyList<Sensor> sensors = Sensor.AllOf(device.ReadSettings().Montage);
        do
        {
            _latest = Ask(device, sensors, _latest);
        }
        while (!LosesSamplesByAnswering(_latest.Status) && !job.Cancel.WaitHandle.WaitOne(Interval));
    }

    private Sighting Ask(DeviceClient device, IReadOnlyList<Sensor> sensors, Sighting? last)
    {
        DateTimeOffset now = _clock.GetLocalNow();
        DeviceStatus status = device.ReadStatus();
        bool wasSet = WearableClock.SetIfOff(device, status, _clock);
        SensorReport? report = device.ReadSensors();
        DateTimeOffset judgedAt = last is not null && last.Report?.Seconds == report?.Seconds ? last.JudgedAt : now;
        return new(sensors, status, report, now, judgedAt)
        {
            BatteryMillivolts = Math.Min(status.BatteryMillivolts, last?.BatteryMillivolts ?? int.MaxValue),
            HasWrongClock = !wasSet && WearableClock.IsWrong(status, _clock),
        };
    }
}
