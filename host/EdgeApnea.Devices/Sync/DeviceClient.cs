using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// A wearable at the other end of a link. Every failure to reach it is a <see cref="DeviceException"/>.
/// </summary>
public sealed class DeviceClient : INightSource
{
    private const int TestPollMilliseconds = 100;

    /// <summary>A minute or more, where one step of a test takes a few seconds at worst.</summary>
    private const int MostIdleTestPolls = 600;

    private readonly ProtocolSession _session;
    private readonly LogFetcher _fetcher;
    private readonly LogComparer _comparer;

    private DeviceClient(ILink link, string name)
    {
        Name = name;
        IsByRadio = link is BleLink;
        _session = new ProtocolSession(link, name);
        _fetcher = new LogFetcher(_session);
        _comparer = new LogComparer(_session);
        Status = ReadStatus();
    }

    public string Name { get; }

    /// <summary>Whether the link is Bluetooth, over which a night's raw samples take hours.</summary>
    public bool IsByRadio { get; }

    /// <summary>As it was on connecting.</summary>
    public DeviceStatus Status { get; }

    /// <summary>How many requests have had to be sent again so far.</summary>
    public int RepeatedRequests => _session.Repeats;

    public int RecordingNight => Status.RecordingNight;

    /// <param name="name">What errors call the device, such as its port.</param>
    public static DeviceClient Connect(ILink link, string name) => new(link, name);

    public DeviceStatus ReadStatus() =>
        _session.Ask(_session.Requests.Hello, MessageKind.Status, _session.Reply.Status);

    /// <summary>
    /// The verdict behind the light, for each sensor. Ask every second or so: during a night the device judges them
    /// only while it is asked. Null when its firmware is too old to tell.
    /// </summary>
    public SensorReport? ReadSensors()
    {
        try
        {
            return _session.Ask(_session.Requests.GetSensors, MessageKind.Sensors, _session.Reply.Sensors);
        }
        catch (DeviceException refused) when (refused.Refusal == Refusal.UnknownRequest)
        {
            return null;
        }
    }

    public IReadOnlyList<NightEntry> ListNights()
    {
        var nights = new List<NightEntry>();
        bool isLast = false;
        for (int after = 0; !isLast; after = nights[^1].Number)
        {
            NightEntry[] page = _session.Ask(
                sequence => _session.Requests.ListNights(sequence, after),
                MessageKind.Nights,
                () => _session.Reply.Nights(out isLast));
            if (page.Length == 0 || page[^1].Number <= after)
            {
                break;
            }

            nights.AddRange(page);
        }

        return nights;
    }

    /// <inheritdoc cref="NightLookup.ReadHeader"/>
    public NightHeader? ReadHeader(NightEntry night) => NightLookup.ReadHeader(this, night);

    /// <inheritdoc cref="INightSource.Copy"/>
    public void Copy(LogRange range, Stream target, Action<int>? copied = null) =>
        ((INightSource)this).Copy(range, target, copied, CancellationToken.None);

    void INightSource.Copy(LogRange range, Stream target, Action<int>? copied, CancellationToken cancel) =>
        _fetcher.Copy(range, target, copied ?? (_ => { }), cancel);

    /// <summary>The device's <see cref="LogDigest"/> of at most <see cref="LogDigest.MaxBytes"/>.</summary>
    public int ReadDigest(LogRange range) => _comparer.ReadDigest(range);

    /// <summary>Whether the card has these bytes in that range. From a megabyte on, the card sets the pace.</summary>
    public bool Matches(LogRange range, byte[] copy, CancellationToken cancel = default) =>
        copy.Length == range.Length && _comparer.Matches(range, copy, cancel);

    /// <summary>The device refuses unless the night still has that identity and those lengths.</summary>
    public void Erase(NightEntry night, Guid identity) =>
        Order(sequence => _session.Requests.Erase(sequence, night, identity));

    /// <param name="now">Read at each attempt, so that a repeated request is not stale.</param>
    public void SetClock(Func<DateTime> now) =>
        Order(sequence => _session.Requests.SetClock(sequence, now().Ticks));

    public DeviceSettings ReadSettings() =>
        _session.Ask(_session.Requests.GetSettings, MessageKind.Settings, _session.Reply.Settings);

    public void WriteSettings(DeviceSettings settings)
    {
        if (settings.FindProblem() is { } problem)
        {
            throw new DeviceException(Name, $"nothing was changed. {problem}");
        }

        try
        {
            Order(sequence => _session.Requests.SetSettings(sequence, settings));
        }
        catch (DeviceException refused)
            when (refused.Refusal == Refusal.MalformedRequest && BreathingRoles.ChannelsIn(settings.Montage) != 0)
        {
            throw new DeviceException(
                Name,
                "nothing was changed. Its firmware does not know breathing sensors. Update the firmware, or leave "
                + "them out of the montage.")
            {
                Refusal = refused.Refusal,
            };
        }
    }

    /// <param name="passkey">From <see cref="Passkey.Least"/> to <see cref="Passkey.Most"/>.</param>
    public void SetPasskey(int passkey) => Order(sequence => _session.Requests.SetPasskey(sequence, passkey));

    /// <summary>The device goes through it by itself. Ask <see cref="ReadTest"/> until it is finished.</summary>
    public void StartTest(TestKind kind) => Order(sequence => _session.Requests.StartTest(sequence, kind));

    public TestReport ReadTest() =>
        _session.Ask(_session.Requests.GetTest, MessageKind.Test, _session.Reply.Test);

    /// <summary>Starts a test and waits for its end.</summary>
    /// <param name="progress">Told how much is done, from 0 to 1.</param>
    public TestReport RunTest(TestKind kind, IProgress<double>? progress = null)
    {
        StartTest(kind);
        for (int done = 0, idlePolls = 0; idlePolls < MostIdleTestPolls;)
        {
            TestReport report = ReadTest();
            if (report.Kind != kind)
            {
                throw new DeviceException(Name, "another program started a test on the device. Run the test again.");
            }

            progress?.Report(report.IsFinished ? 1 : (double)report.DoneSeconds / report.TotalSeconds);
            if (report.IsFinished)
            {
                return report;
            }

            idlePolls = report.DoneSeconds > done ? 0 : idlePolls + 1;
            done = report.DoneSeconds;
            Thread.Sleep(idlePolls == 0 ? 0 : TestPollMilliseconds);
        }

        throw new DeviceException(Name, "the test makes no headway. Restart the device, and run the test again.");
    }

    public Inspection Inspect(Part part) => _session.Ask(
        sequence => _session.Requests.Inspect(sequence, part),
        MessageKind.Inspection,
        _session.Reply.Inspection);

    /// <summary>The device samples by itself. It stops if <see cref="ReadProbe"/> is not asked for 30 s.</summary>
    public void StartProbe(ProbeSetup setup) => Order(sequence => _session.Requests.StartProbe(sequence, setup));

    public ProbeBlock ReadProbe(int firstFrame, int firstLight) => _session.Ask(
        sequence => _session.Requests.GetProbe(sequence, firstFrame, firstLight),
        MessageKind.Probe,
        _session.Reply.Probe);

    public void StopProbe() => Order(_session.Requests.StopProbe);

    /// <summary>Which program it runs, and on which libraries. It tells that only over its cable.</summary>
    public UpdateStatus ReadUpdate()
    {
        try
        {
            return _session.Ask(_session.Requests.GetUpdate, MessageKind.Update, _session.Reply.Update);
        }
        catch (DeviceException refused) when (refused.Refusal == Refusal.UnknownRequest)
        {
            throw new DeviceException(
                Name,
                $"its firmware, {Status.FirmwareVersion}, has no loader, so nothing was changed. Flash it once with "
                + "nanoff, through the service header. Later updates can then come over the cable.")
            {
                Refusal = refused.Refusal,
            };
        }
    }

    /// <summary>
    /// Replaces its program, once somebody presses its button, and returns when the new one has proved itself and
    /// runs for good. False when it runs that one already.
    /// </summary>
    public bool Update(FirmwareFile file, IUpdateProgress progress) =>
        new FirmwareUpdate(this, _session, file, progress).Run();

    private void Order(Action<int> send) => _session.Order(send);
}
