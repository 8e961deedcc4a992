using AngleSharp.Dom;
using EdgeApnea.Protocol;
using EdgeApnea.Simulator;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class BedtimeTests : IDisposable
{
    private const string Page = "/wearable";
    private const int Belly = 1 << 5;

    private readonly Bedroom _room = new();

    public void Dispose() => _room.Dispose();

    [Fact]
    public void The_picture_follows_the_sensors_into_a_night_whose_clock_it_has_set()
    {
        WornDevice device = _room.Add();
        Watch();
        IElement view = _room.See(Page, "Belly belt : not good Fasten it");
        Assert.Equal("Not recording yet", view.QuerySelector("h2")!.TextContent);
        Assert.Contains("behind your left ear", Visitor.Words(view));

        device.Wearer.Loose = 0;
        Assert.Equal(7, _room.See(Page, "go to sleep").QuerySelectorAll("li.good").Length);

        device.Wearer.Loose = Belly | SensorReport.Finger;
        view = _room.See(Page, "Put right: Belly belt; Finger clip.");
        Assert.Equal("Recording has started", view.QuerySelector("h2")!.TextContent);
        Assert.Equal(["Belly", "Finger"], view.QuerySelectorAll(".body .poor text").Select(each => each.TextContent));

        _room.Owner.Post($"{Page}/stop", new { });
        view = _room.See(Page, "it was recording");
        Assert.Contains("Put right: Belly belt; Finger clip. Press", view.QuerySelector(".problem")!.TextContent);
        Assert.Equal((false, DeviceState.Recording), (device.Radio.IsConnected, device.State));
    }

    [Fact]
    public void Deleting_a_night_ends_the_watch_and_not_the_recording()
    {
        _room.Owner.Finish(_room.Owner.Upload("/add", [TestHome.Short(20)]));
        WornDevice device = _room.Add(loose: 0);
        Watch();
        _room.See(Page, "Recording has started");

        _room.Owner.Post("/delete", new { nights = 1 }).Succeeded();
        Assert.Equal((0, DeviceState.Recording), (_room.Nights, device.State));
    }

    [Fact]
    public void Out_of_range_nothing_is_good_and_leaving_the_page_frees_the_link()
    {
        WornDevice device = _room.Add(loose: 0);
        Watch();
        _room.See(Page, "Heart pads : good");

        device.Radio.IsInRange = false;
        _room.Clock.Skipped += TimeSpan.FromSeconds(3);
        Assert.Empty(_room.See(Page, "No word from the wearable").QuerySelectorAll(".good"));

        device.Radio.IsInRange = true;
        _room.See(Page, "Heart pads : good");

        // A second tab joins the watch, and is asked nothing.
        _room.Owner.Post(Page, new { }).Succeeded();
        Assert.NotNull(_room.Look(Page).QuerySelector("#watching"));

        _room.Clock.Skipped += SensorWatch.LongestUnseen * 2;
        Bedroom.Await(() => !device.Radio.IsConnected);
        Assert.Empty(_room.See(Page, "no longer shows").QuerySelectorAll(".good"));
    }

    [Fact]
    public void A_page_that_is_left_open_lets_go_in_the_end_and_has_forgotten_it_by_the_next_night()
    {
        WornDevice device = _room.Add();
        Watch();
        _room.See(Page, "Not recording yet");

        // Each step is shorter than a page may stay away.
        TimeSpan step = SensorWatch.LongestUnseen / 2;
        for (; _room.Clock.Skipped <= SensorWatch.Longest; _room.Clock.Skipped += step)
        {
            _room.Look(Page);
        }

        _room.See(Page, "no longer shows");
        Bedroom.Await(() => !device.Radio.IsConnected);
        _room.Owner.Post($"{Page}/stop", new { });
        _room.Clock.Skipped += TimeSpan.FromDays(1);
        Assert.DoesNotContain("no longer shows", Visitor.Words(_room.Look(Page)));
    }

    [Fact]
    public void A_cable_a_low_battery_and_a_night_begun_with_no_clock_are_warned_of()
    {
        WornDevice device = _room.Add(loose: 0);
        Bedroom.Await(() => device.State == DeviceState.Recording);
        Watch();
        _room.See(Page, "will not have its true date");

        device.Peripherals.BatteryMillivolts = 3_700;
        _room.See(Page, "may not last the night");

        device.Peripherals.IsOnUsb = true;
        IElement view = _room.See(Page, "Not recording EdgeApnea-0001 Close Put right what is below");
        Assert.Contains("Unplug it now", Visitor.Words(view));
        Assert.Empty(view.QuerySelectorAll(".good"));

        _room.Owner.Post($"{Page}/stop", new { });
        view = _room.See(Page, "it was not recording. Before you sleep, press its button");
        Assert.Contains("Unplug it now", Visitor.Words(view));
        Assert.Null(view.QuerySelector(".done"));
    }

    [Fact]
    public void A_board_that_would_lose_samples_is_left_alone_once_it_records()
    {
        WornDevice device = _room.Add(loose: 0, isBuffered: false);
        Watch();

        _room.See(Page, "it was recording");

        Assert.False(device.Radio.IsConnected);
    }

    [Fact]
    public void A_cable_is_never_tried_and_a_trial_stores_nothing()
    {
        _room.Bridges.Add(new("no such port", IsWearablesKind: true));
        _room.Owner.Post(Page, new { });
        _room.See(Page, "No wearable was heard");
        long? before = Rows();

        _room.Owner.Post($"{Page}/trial", new { });
        _room.See($"{Page}/trial", "Simulated: Not recording yet");
        _room.Owner.Post($"{Page}/trial/stop", new { });

        Assert.Equal(before, Rows());

        long? Rows() => _room.Archive.Read(database => database.Number($"""
            SELECT (SELECT count(*) FROM nights) + (SELECT count(*) FROM places) + (SELECT count(*) FROM audit)
            """));
    }

    private void Watch()
    {
        _room.Owner.Post(Page, new { }).Succeeded();
        _room.Pair(Page);
    }
}
