using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Simulator;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class FetchTests : IDisposable
{
    private const string Page = "/wearable/fetch";

    private Bedroom _room = new();

    public void Dispose() => _room.Dispose();

    [Fact]
    public void By_radio_it_asks_whose_it_is_and_for_the_passkey_and_then_takes_one_press()
    {
        _room.Add(number: 1);
        WornDevice own = _room.Add(number: 2, card: Bedroom.CardWith(60, 60));
        Fetch();
        _room.Choose(Page, "a neighbour’s", "EdgeApnea-0002 is mine");
        Assert.Contains("six digits", _room.Choose(Page, "The passkey of EdgeApnea-0002", "Connect", "12x").Text);
        _room.Choose(Page, "The passkey of", "Connect", 111_111);
        _room.Choose(Page, "refused that passkey", "Connect", "135 790");

        Assert.Equal([Outcome.Warning, Outcome.Done, Outcome.Done], Finish().Select(line => line.Outcome));
        Assert.True(_room.Archive.Read(Person.Owns));
        Assert.Contains("Take off every sensor", Visitor.Words(_room.Owner.Get("/").Page.QuerySelector(".heading")!));

        Fetch();
        Assert.Equal([Outcome.Unchanged, Outcome.Unchanged], Finish().Select(line => line.Outcome));
        Assert.Equal((2, false), (_room.Nights, own.Radio.IsConnected));

        own.Radio.IsInRange = false;
        Fetch();
        _room.See(Page, "EdgeApnea-0001 is mine");
    }

    [Fact]
    public void A_look_at_another_wearable_does_not_make_it_theirs_and_a_fetch_from_it_replaces_the_first()
    {
        WornDevice first = _room.Add(number: 1);
        _room.Add(number: 2);
        Fetch();
        _room.Pair(Page, number: 1);
        Finish();
        first.Radio.IsInRange = false;
        _room.Owner.Post("/wearable", new { });
        _room.Pair("/wearable", number: 2);
        _room.See("/wearable", "EdgeApnea-0002 Close");

        Fetch();
        _room.Choose(Page, "Which is yours?", "EdgeApnea-0002 is mine");
        Finish();

        Assert.Equal(["EdgeApnea-0002"], _room.Archive.Read(database =>
            database.All($"SELECT name FROM places", row => row.Text("name"))));
    }

    [Fact]
    public void A_night_under_another_study_code_stays_out_until_it_is_asked_for()
    {
        _room.Add(card: Bedroom.CardWith([(30, "P17"), (30, "")]));
        Fetch();
        _room.Pair(Page);
        JobLine told = Finish()[^1];
        Assert.Contains("may be somebody else’s", told.Text);
        Assert.Equal(1, _room.Nights);

        Fetch(_room.Owner.Get(told.Link!.Address).Page.QuerySelector("[name=again]")!.GetAttribute("value"));
        Finish();
        Fetch();

        Assert.All(Finish(), line => Assert.NotNull(line.Link!.Night));
        Assert.Equal(2, _room.Nights);
    }

    [Fact]
    public void A_slow_board_s_night_by_radio_says_in_plain_words_how_to_get_the_rest()
    {
        const string Log = "00000001.SUM";
        const string Rest = "Part of night 1 is still on the wearable, and counts as missing until it comes by cable. "
            + "Take off every sensor, plug the wearable in, and fetch again. See that night";
        MemoryCard card = Bedroom.CardWith(30);
        byte[] summary = new byte[card.LengthOf(Log)];
        card.Read(Log, 0, summary, 0, summary.Length);
        Replace(card, Log, SlowNight.DeferringAll(summary));
        _room.Add(card: card);

        Fetch();
        _room.Pair(Page);
        Assert.Matches($"^1 night was added. The wearable’s clock [^.]*.[^.]*. {Rest}$", News());
        Fetch();
        Assert.Equal($"Nothing was new: 1 night was here already. {Rest}", News());

        string News() => Visitor.Words(_room.Owner.Get($"/?after={Ended().Id:N}").Page.QuerySelector(".news")!);
    }

    [Fact]
    public void A_night_under_way_is_left_and_a_watch_makes_way()
    {
        WornDevice device = _room.Add(card: Bedroom.CardWith(60));
        _room.Owner.Post("/wearable", new { });
        _room.Pair("/wearable");
        _room.See("/wearable", "Not recording yet");
        device.Wearer.Loose = 0;
        _room.See("/wearable", "Recording has started");

        Fetch();

        Assert.Equal(LinkWords.StillRecording, Finish()[^1].Text);
        Assert.Equal((1, DeviceState.Recording), (_room.Nights, device.State));
    }

    [Fact]
    public void A_deleted_night_stays_out_until_it_is_asked_for_and_a_damaged_one_stops_no_other()
    {
        MemoryCard card = Bedroom.CardWith(60, 60);
        Replace(card, "00000001.SUM", new byte[40]);
        _room.Add(card: card);
        Fetch();
        _room.Pair(Page);
        Assert.StartsWith("Night 1 on the wearable was not fetched.", Finish()[1].Text);
        _room.Archive.Write(Actor.Owner, change => Deletion.Remove(change, NightRecords.Get(change.Database, 1)));

        Fetch();
        string list = Finish()[^1].Link!.Address;
        Assert.Equal(0, _room.Nights);

        Fetch(_room.Owner.Get(list).Page.QuerySelector("[name=again]")!.GetAttribute("value"));
        Finish();
        Assert.Equal(1, _room.Nights);
    }

    [Fact]
    public void A_night_that_was_stopped_as_it_began_is_no_error()
    {
        _room.Add(card: Bedroom.CardWith(0, 10));
        Fetch();
        _room.Pair(Page);

        Assert.Equal("Night 1 on the wearable holds no signal, and was left out.", Finish()[1].Text);
        Assert.Equal(1, _room.Nights);
    }

    [Fact]
    public void An_unknown_bridge_gets_no_byte_until_it_is_chosen_and_a_second_wearable_is_asked_about()
    {
        using var cable = new SerialPair();
        using var end = SerialLink.Open(cable.DevicePort);
        _room.Bridges.Add(new(cable.HostPort, IsWearablesKind: false) { KeepsItsPort = true });
        Fetch();
        _room.See(Page, "Something is plugged in");
        Assert.Equal(0, end.Read(new byte[1], 0, 1, waitMilliseconds: 0));

        WhilePlugged(end, "TEST-0001", () =>
        {
            _room.Choose(Page, "Something is plugged in", $"Use the cable on {cable.HostPort}");
            Finish();
            Fetch();
            Finish();
        });
        WhilePlugged(end, "TEST-0002", () =>
        {
            Fetch();
            _room.See(Page, "is not the one that you use");

            // A port that any bridge may get is asked about again, and choosing it claims no wearable.
            _room.Bridges[0] = _room.Bridges[0] with { KeepsItsPort = false };
            Fetch();
            _room.Choose(Page, "Something is plugged in", $"Use the cable on {cable.HostPort}");
            _room.See(Page, "is not the one that you use");
            Assert.Equal(1, _room.Nights);
            _room.Choose(Page, "Which is yours?", "EdgeApnea-0002 is mine");
            Finish();
        });

        Assert.Equal(2, _room.Nights);
    }

    [Fact]
    public void A_place_that_was_not_offered_is_not_opened()
    {
        _room.Owner.Post(Page, new { place = "Port:no such port" });

        _room.See(Page, "No wearable is plugged in. None was heard by Bluetooth.");
    }

    [Fact]
    public void Without_Bluetooth_it_tells_of_the_cable_or_of_what_is_wrong_with_that()
    {
        Reopen(options => options with
        {
            Radio = options.Radio with { OpenAdapter = () => throw new BleException(BleFault.NoAdapter) },
        });
        Fetch();
        _room.See(Page, "plug the wearable in with its cable, and try again. This computer has no Bluetooth.");

        using var cable = new SerialPair();
        using var otherProgram = SerialLink.Open(cable.HostPort);
        _room.Bridges.Add(new(cable.HostPort, IsWearablesKind: true));
        Fetch();
        _room.See(Page, "Another program is using the wearable’s cable.");
    }

    [Fact]
    public void The_simulated_wearable_is_taken_at_once_and_its_night_called_synthetic()
    {
        var link = new MemoryLink();
        Firmware.Wearable device = new SimulatedBoard(Bedroom.CardWith(60), new()).Serve(link.DeviceEnd);
        Reopen(options => options with { SimulatedDevice = () => link.HostEnd(() => device.Poll(0)) });

        Fetch();

        Assert.Contains("synthetic", Finish()[0].Text);
        Assert.Equal(1, _room.Nights);
    }

    private static void Replace(MemoryCard card, string name, byte[] bytes)
    {
        card.Delete(name);
        using Firmware.ICardFile file = card.OpenToAppend(name);
        file.Append(bytes, bytes.Length);
    }

    private static void WhilePlugged(SerialLink cable, string serialNumber, Action use)
    {
        var options = new BoardOptions { SerialNumber = serialNumber, IsBuffered = true };
        Firmware.Wearable device = new SimulatedBoard(Bedroom.CardWith(60), options).Serve(cable);
        using var unplug = new CancellationTokenSource();
        var serving = new Thread(() => SpinWait.SpinUntil(() => !device.Poll(20) && unplug.IsCancellationRequested));
        serving.Start();
        try
        {
            use();
        }
        finally
        {
            unplug.Cancel();
            serving.Join();
        }
    }

    private void Reopen(Func<ClinicOptions, ClinicOptions> change)
    {
        _room.Dispose();
        _room = new(change);
    }

    private void Fetch(string? again = null) =>
        Assert.Equal(Page, _room.Owner.Post(Page, new { again }).Succeeded().Location);

    private IReadOnlyList<JobLine> Finish() => Ended().Lines;

    /// <summary>Waits until the page leads on to the job, and for the job's end.</summary>
    private Job Ended()
    {
        string? next = null;
        Bedroom.Await(
            () => (next = (string?)_room.Owner.Get($"{Page}/state").Json["next"]) is not null,
            () => Visitor.Words(_room.Look(Page)));
        Job job = _room.Jobs.All.Single(each => each.Address == next);
        job.Work.Wait();
        return job;
    }
}
