using System.Diagnostics;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Simulator;

namespace EdgeApnea.Clinic.Tests;

/// <summary>The pages at home, on a computer whose Bluetooth and cables reach only what a test puts there.</summary>
internal sealed class Bedroom : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private readonly List<WornDevice> _devices = [];
    private readonly HomeServer _server;

    public Bedroom(Func<ClinicOptions, ClinicOptions>? change = null)
    {
        var options = new ClinicOptions(_scratch["home"], Listening.On("http://127.0.0.1:0"))
        {
            Radio = new SimulatedAdapter(_devices.Select(device => device.Radio)).Radio,
            Bridges = () => Bridges,
            Clock = Clock,
        };
        _server = HomeServer.OpenAsync(change?.Invoke(options) ?? options).GetAwaiter().GetResult();
        Owner = new Visitor(Address);
        Owner.Get(Address).Succeeded();
    }

    public string Address => _server.Address;

    public Archive Archive => _server.Own!.Archive;

    public Jobs Jobs => _server.Own!.Service<Jobs>();

    public Visitor Owner { get; }

    /// <summary>Of the devices. A test has their radio's two minutes, divided by this, to connect.</summary>
    public int Speed { get; init; } = 6;

    public SkippingClock Clock { get; } = new();

    public List<UsbBridge> Bridges { get; } = [];

    public long Nights => Archive.Read(database => database.Number($"SELECT count(*) FROM nights")) ?? 0;

    /// <summary>With a night of each length, on evenings that follow each other.</summary>
    public static MemoryCard CardWith(params int[] seconds) => CardWith([.. seconds.Select(length => (length, ""))]);

    /// <inheritdoc cref="CardWith(int[])"/>
    public static MemoryCard CardWith((int Seconds, string StudyCode)[] nights)
    {
        var card = new MemoryCard();
        foreach ((int night, (int length, string studyCode)) in nights.Index())
        {
            var header = new NightHeader
            {
                Origin = SignalOrigin.Synthetic,
                Label = studyCode,
                StartTicks = new DateTime(2026, 1, 5, 23, 0, 0).AddDays(night).Ticks,
            };
            new SimulatedBoard(card, new()).Record(new Nap(length), header, null, CancellationToken.None);
        }

        return card;
    }

    public static void Await(Func<bool> isSo, Func<string>? otherwise = null)
    {
        for (var waited = Stopwatch.StartNew(); !isSo(); Thread.Sleep(20))
        {
            Assert.True(waited.Elapsed < TimeSpan.FromSeconds(60), otherwise?.Invoke());
        }
    }

    /// <summary>EdgeApnea-000 and its number, with its button pressed.</summary>
    /// <param name="loose">With every sensor loose, it begins no night.</param>
    public WornDevice Add(int number = 1, int loose = ~0, MemoryCard? card = null, bool isBuffered = true)
    {
        var options = new BoardOptions { Seed = number, SerialNumber = $"TEST-000{number}", IsBuffered = isBuffered };
        var device = new WornDevice(MontageChannel.BreathingMontage(), options, card, Speed);
        device.Wearer.Loose = loose;
        _devices.Add(device);
        device.Peripherals.Presses++;
        Await(() => device.Radio.Advertisement is not null);
        return device;
    }

    /// <summary>Asks as the page's script does, until the view has those words.</summary>
    public IElement See(string page, string words)
    {
        IElement? view = null;
        Await(() => Visitor.Words(view = Look(page)).Contains(words), () => $"No “{words}” in: {Visitor.Words(view!)}");
        return view!;
    }

    public IElement Look(string page) =>
        new HtmlParser().ParseDocument((string)Owner.Get($"{page}/state").Json["content"]!).Body!;

    /// <summary>Waits for the button of a question, and presses it.</summary>
    public Answer Choose(string page, string words, string button, object? passkey = null)
    {
        IElement chosen = See(page, words).QuerySelectorAll("button").Single(each => Visitor.Words(each) == button);
        return Owner.Post(page, new { place = chosen.GetAttribute("value"), passkey });
    }

    /// <summary>Answers the two questions of a first connection by Bluetooth.</summary>
    public void Pair(string page, int number = 1)
    {
        Choose(page, "Which is yours?", $"EdgeApnea-000{number} is mine").Succeeded();
        Choose(page, "The passkey of", "Connect", WornDevice.Passkey).Succeeded();
    }

    public void Dispose()
    {
        Owner.Dispose();
        _server.DisposeAsync().AsTask().Wait();
        _devices.ForEach(device => device.Dispose());
        _scratch.Dispose();
    }

    /// <summary>Can be put forward. Nothing else moves its timestamps, so a busy machine ends no watch.</summary>
    internal sealed class SkippingClock : TimeProvider
    {
        public TimeSpan Skipped { get; set; }

        public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Skipped;

        public override long GetTimestamp() => (long)(Skipped.TotalSeconds * TimestampFrequency);
    }

    private sealed class Nap(int seconds) : ISleeper
    {
        private readonly SyntheticSleeper _sleeper = new(NightScript.Write(new(1)), new(1));

        public int DurationSeconds => seconds;

        public void Draw(int second, BodySignals body) => _sleeper.Draw(second, body);
    }
}
