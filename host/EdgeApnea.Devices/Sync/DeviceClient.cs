using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// A wearable at the other end of a link. Every failure to reach it is a <see cref="DeviceException"/>.
/// </summary>
public sealed class DeviceClient
{
    private const int HeaderSearchBytes = 1_024;

    private readonly Conversation _conversation;
    private readonly LogFetcher _fetcher;

    private DeviceClient(ILink link, string name)
    {
        Name = name;
        _conversation = new Conversation(link, name);
        _fetcher = new LogFetcher(_conversation);
        Status = _conversation.Ask(_conversation.Requests.Hello, MessageKind.Status, _conversation.Reply.Status);
    }

    public string Name { get; }

    /// <summary>As it was on connecting.</summary>
    public DeviceStatus Status { get; }

    /// <param name="name">What errors call the device, such as its port.</param>
    public static DeviceClient Connect(ILink link, string name) => new(link, name);

    /// <summary>The nights on the card, oldest first.</summary>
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

    /// <summary>
    /// Fetches only as much of the summary log as it takes. Null when no copy of the header is intact.
    /// </summary>
    public NightHeader? ReadHeader(NightEntry night)
    {
        var left = new LogRange(night.Number, LogKind.Summary, 0, night.SummaryBytes);
        var log = new LogReader((buffer, offset, count) =>
        {
            LogRange next = left.Take(Math.Min(count, HeaderSearchBytes));
            using var target = new MemoryStream(buffer, offset, next.Length);
            Copy(next, target);
            left = left.Skip(next.Length);
            return next.Length;
        });

        try
        {
            return log.Next(RecordKind.Header) ? log.Header : null;
        }
        catch (LogVersionException newer)
        {
            throw new DeviceException(Name, $"night {night.Number}: {newer.Message}");
        }
    }

    /// <summary>
    /// Writes exactly that range, in order. After a failure, the rest can be asked for by its offset.
    /// </summary>
    /// <param name="copied">Told the count of each piece once it is written.</param>
    public void Copy(LogRange range, Stream target, Action<int>? copied = null) =>
        _fetcher.Copy(range, target, copied ?? (_ => { }));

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

    private void Order(Action<int> send) => _conversation.Ask(send, MessageKind.Done, () => true);
}
