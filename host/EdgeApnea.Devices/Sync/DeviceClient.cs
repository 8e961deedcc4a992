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

    private readonly Conversation _conversation;
    private readonly LogFetcher _fetcher;

    private DeviceClient(ILink link, string name)
    {
        Name = name;
        _conversation = new Conversation(link, name);
        _fetcher = new LogFetcher(_conversation);
        Status = ReadStatus();
    }

    public string Name { get; }

    /// <summary>As it was on connecting.</summary>
    public DeviceStatus Status { get; }

    /// <summary>How many requests have had to be sent again so far.</summary>
    public int RepeatedRequests => _conversation.Repeats;

    public int RecordingNight => Status.RecordingNight;

    /// <param name="name">What errors call the device, such as its port.</param>
    public static DeviceClient Connect(ILink link, string name) => new(link, name);

    public DeviceStatus ReadStatus() =>
        _conversation.Ask(_conversation.Requests.Hello, MessageKind.Status, _conversation.Reply.Status);

    public IReadOnlyList<NightEntry> ListNights()
    {
        var nights = new List<NightEntry>();
        for (int after = 0; ; after = nights[^1].Number)
        {
            NightEntry[] page = _conversation.Ask(
                sequence => _conversation.Requests.ListNights(sequence, after),
                MessageKind.Nights,
                _conversation.Reply.Nights);
            if (page.Length == 0 || page[^1].Number <= after)
            {
                return nights;
            }

            nights.AddRange(page);
        }
    }

    /// <inheritdoc cref="NightLookup.ReadHeader"/>
    public NightHeader? ReadHeader(NightEntry night) => NightLookup.ReadHeader(this, night);

    /// <inheritdoc cref="INightSource.Copy"/>
    public void Copy(LogRange range, Stream target, Action<int>? copied = null) =>
        ((INightSource)this).Copy(range, target, copied, CancellationToken.None);

    void INightSource.Copy(LogRange range, Stream target, Action<int>? copied, CancellationToken cancel) =>
        _fetcher.Copy(range, target, copied ?? (_ => { }), cancel);

    /// <summary>The device's <see cref="LogDigest"/> of at most <see cref="LogDigest.MaxBytes"/>.</summary>
    public int ReadDigest(LogRange range) => _conversation.Ask(
        sequence => _conversation.Requests.GetDigest(sequence, range), MessageKind.Digest, _conversation.Reply.Digest);

    /// <summary>The device refuses unless the night still has that identity and those lengths.</summary>
    public void Erase(NightEntry night, Guid identity) =>
        Order(sequence => _conversation.Requests.Erase(sequence, night, identity));

    /// <param name="now">Read at each attempt, so that a repeated request is not stale.</param>
    public void SetClock(Func<DateTime> now) =>
        Order(sequence => _conversation.Requests.SetClock(sequence, now().Ticks));

    public DeviceSettings ReadSettings() =>
        _conversation.Ask(_conversation.Requests.GetSettings, MessageKind.Settings, _conversation.Reply.Settings);

    public void WriteSettings(DeviceSettings settings)
    {
        if (settings.FindProblem() is { } problem)
        {
            throw new DeviceException(Name, $"nothing was changed. {problem}");
        }

        Order(sequence => _conversation.Requests.SetSettings(sequence, settings));
    }

    /// <param name="passkey">From <see cref="Passkey.Least"/> to <see cref="Passkey.Most"/>.</param>
    public void SetPasskey(int passkey) => Order(sequence => _conversation.Requests.SetPasskey(sequence, passkey));

    /// <summary>The device goes through it by itself. Ask <see cref="ReadTest"/> until it is finished.</summary>
    public void StartTest(TestKind kind) => Order(sequence => _conversation.Requests.StartTest(sequence, kind));

    public TestReport ReadTest() =>
        _conversation.Ask(_conversation.Requests.GetTest, MessageKind.Test, _conversation.Reply.Test);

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

    public Inspection Inspect(Part part) => _conversation.Ask(
        sequence => _conversation.Requests.Inspect(sequence, part),
        MessageKind.Inspection,
        _conversation.Reply.Inspection);

    /// <summary>The device samples by itself. It stops if <see cref="ReadProbe"/> is not asked for 30 s.</summary>
    public void StartProbe(ProbeSetup setup) => Order(sequence => _conversation.Requests.StartProbe(sequence, setup));

    public ProbeBlock ReadProbe(int firstFrame, int firstLight) => _conversation.Ask(
        sequence => _conversation.Requests.GetProbe(sequence, firstFrame, firstLight),
        MessageKind.Probe,
        _conversation.Reply.Probe);

    public void StopProbe() => Order(_conversation.Requests.StopProbe);

    private void Order(Action<int> send) => _conversation.Ask(send, MessageKind.Done, () => true);
}
