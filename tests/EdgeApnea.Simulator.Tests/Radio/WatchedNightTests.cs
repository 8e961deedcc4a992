using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator.Tests;

/// <summary>A host asks for the sensors while the firmware begins and records a night, in virtual time.</summary>
public class WatchedNightTests
{
    private const int AllSensors = 0b111 | SensorReport.Finger;

    private readonly FaultyCard _card = new();
    private readonly SimulatedBoard _board;
    private readonly Wearer _wearer;
    private readonly Wearable _device;
    private readonly DeviceClient _host;

    public WatchedNightTests()
    {
        var link = new MemoryLink();
        _board = new SimulatedBoard(_card, new BoardOptions { IsBuffered = true });
        _card.Clock = _board.Clock;
        _wearer = _board.Wear(new Metronome(seconds: 1_000));
        _device = _board.Boot(link.DeviceEnd);
        _host = DeviceClient.Connect(link.HostEnd(() => _device.Poll(waitMilliseconds: 0)), "simulated");
        _board.Peripherals.Presses++;
    }

    [Fact]
    public void A_watched_night_begins_as_soon_as_another_and_has_the_same_samples()
    {
        var unwatched = new WatchedNightTests();

        RunUntil(second: 80, isWatched: true);
        unwatched.RunUntil(second: 80, isWatched: false);

        var (watched, other) = (new CardNight(_card), new CardNight(unwatched._card));
        Assert.Equal(2, watched.Epochs.Count);
        Assert.Equal(other.RawMicrovolts(channel: 2), watched.RawMicrovolts(channel: 2));
        Assert.Equal(other.BeatSeconds, watched.BeatSeconds);
        Assert.Equal(0, _host.ReadStatus().LostSamples);
    }

    [Fact]
    public void A_host_that_comes_late_is_told_of_a_loose_sensor_while_the_light_stays_dark()
    {
        RunUntil(second: 30, isWatched: false);
        Assert.Equal((0, 0), Verdict());

        _wearer.Loose = 0b010;
        RunUntil(second: 33, isWatched: true);
        Assert.Equal((AllSensors & ~0b010, 0b010), Verdict());

        _wearer.Loose = 0;
        RunUntil(second: 36, isWatched: true);
        Assert.Equal(((AllSensors, 0), false), (Verdict(), _board.Peripherals.IsLit));
    }

    [Fact]
    public void The_check_goes_off_when_the_host_has_gone()
    {
        RunUntil(second: 30, isWatched: true);
        Assert.Equal((AllSensors, 0), Verdict());

        RunUntil(second: 41, isWatched: false);

        Assert.Equal((0, 0), Verdict());
    }

    [Fact]
    public void The_check_gives_way_while_the_recording_is_behind()
    {
        RunUntil(second: 30, isWatched: true);

        _card.StallMilliseconds = 4_000;
        while (_card.StallMilliseconds > 0)
        {
            _host.ReadSensors();
        }

        Assert.Equal((0, 0), Verdict());
        RunUntil(second: _board.Clock.Microseconds / 1e6 + 3, isWatched: true);
        Assert.Equal((AllSensors, 0), Verdict());
    }

    [Fact]
    public void Firmware_that_does_not_know_the_request_gives_no_report()
    {
        var link = new MemoryLink();
        var (requests, replies) = (MessageReader.OfRequests(link.DeviceEnd), new MessageWriter(link.DeviceEnd));

        Assert.Null(DeviceClient.Connect(link.HostEnd(AnswerOnlyHellos), "older").ReadSensors());

        bool AnswerOnlyHellos()
        {
            Assert.True(requests.Receive(0) && requests.Next(silent: false));
            if (requests.Kind == MessageKind.Hello)
            {
                replies.Status(requests.Sequence, new DeviceStatus(0, 0, 0));
            }
            else
            {
                replies.Refuse(requests.Sequence, Refusal.UnknownRequest);
            }

            return true;
        }
    }

    private (int Good, int Poor) Verdict() => _host.ReadSensors() is { } report ? (report.Good, report.Poor) : (-1, -1);

    private void RunUntil(double second, bool isWatched)
    {
        while (_board.Clock.Microseconds < second * 1e6)
        {
            _ = isWatched ? _host.ReadSensors() is null : _device.Poll(waitMilliseconds: 0);
        }
    }
}
