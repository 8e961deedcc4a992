using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Sync.Tests;

public sealed class NightEraserTests : IDisposable
{
    private static readonly MadeUpNight Night = new(seconds: 100);
    private static readonly RawRequest Stretch = new(NightTime.Parse("+0:00:40"), NightTime.Parse("+0:00:50"));

    private readonly SyncBench _bench = new(Night);

    private TestCard Card => _bench.Board.Card;

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void A_night_that_is_wholly_copied_is_erased_without_fetching_it_again_and_the_others_stay()
    {
        _bench.Sync(RawRequest.Whole);
        Card.Add(2, new MadeUpNight(seconds: 1, MadeUpNight.MakeHeader(identity: 2)));

        Assert.Equal(new Erasure(EraseOutcome.Erased, _bench.Path), Erase());
        Assert.Equal(["00000002.RAW", "00000002.SUM"], Card.Files.Keys.Order());
        Assert.InRange(_bench.SentBytes, 0, 2_000);
        _bench.AssertHolds(Night.Summary, Night.Raw);
    }

    [Fact]
    public void A_copy_of_another_night_is_no_copy()
    {
        _bench.Sync(RawRequest.Whole);
        Card.Add(1, new MadeUpNight(seconds: 100, MadeUpNight.MakeHeader(identity: 2)));

        AssertKept(EraseOutcome.NoCopy, discardRaw: true);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(100_000)]
    public void A_damaged_copy_is_no_copy(int offset)
    {
        _bench.Sync(RawRequest.Whole);
        byte[] copy = File.ReadAllBytes(_bench.Path);
        copy[offset] ^= 1;
        File.WriteAllBytes(_bench.Path, copy);

        AssertKept(EraseOutcome.NoCopy, discardRaw: true);
    }

    [Fact]
    public void A_broken_sync_is_no_copy()
    {
        _bench.SyncAndStop(bytes: 50_000);

        AssertKept(EraseOutcome.NoCopy, discardRaw: true);
    }

    [Fact]
    public void A_night_that_has_grown_is_kept()
    {
        Card.Add(1, new MadeUpNight(seconds: 90, stop: null));
        _bench.Sync(RawRequest.Whole);
        Card.Add(1, Night);

        AssertKept(EraseOutcome.SummariesNotCopied, discardRaw: true);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Raw_samples_that_were_never_copied_go_only_when_that_is_asked_for(bool withStretch)
    {
        _bench.Sync(withStretch ? Stretch : null);

        AssertKept(EraseOutcome.RawNotCopied, discardRaw: false);
        Assert.Equal(EraseOutcome.Erased, Erase(discardRaw: true).Outcome);
        Assert.Empty(Card.Files);
    }

    [Fact]
    public void What_a_broken_sync_left_of_discarded_samples_goes_with_them()
    {
        _bench.Sync();
        _bench.SyncAndStop(bytes: 50_000);

        Erase(discardRaw: true);

        Assert.Equal([SyncBench.Name], _bench.Entries());
    }

    [Fact]
    public void One_bit_that_differs_anywhere_keeps_the_night()
    {
        _bench.Sync(RawRequest.Whole);
        var random = new Random(4);
        foreach (List<byte> log in Card.Files.Values)
        {
            int[] places = [.. Enumerable.Range(0, 10).Select(_ => random.Next(200, log.Count)), log.Count - 1];
            foreach (int at in places)
            {
                log[at] ^= 1;
                AssertKept(EraseOutcome.CopyDiffers, discardRaw: true);
                log[at] ^= 1;
            }
        }
    }

    [Fact]
    public void A_stretch_is_checked_too_when_the_rest_is_discarded()
    {
        _bench.Sync(Stretch);
        Card.Files["00000001.RAW"][Night.Raw.Length * 45 / 100] ^= 1;

        AssertKept(EraseOutcome.CopyDiffers, discardRaw: true);
    }

    [Fact]
    public void A_night_that_grows_while_it_is_checked_is_kept()
    {
        _bench.Sync(RawRequest.Whole);
        DeviceClient device = _bench.Connect();
        NightEntry listed = device.ListNights()[0];
        Card.Files["00000001.SUM"].Add(0);

        Erasure erasure = new NightEraser(device, _bench.Folder.Root).Erase(listed, null, Stop);

        Assert.StartsWith("COM3: the night changed after it was checked", erasure.Failure);
        Assert.Equal(2, Card.Files.Count);
    }

    [Fact]
    public void A_night_with_no_header_is_kept()
    {
        Card.Files["00000001.SUM"].Clear();

        AssertKept(EraseOutcome.Unreadable, discardRaw: true);
    }

    [Fact]
    public void An_erase_whose_every_reply_is_lost_once_is_still_reported_as_done()
    {
        _bench.Sync(RawRequest.Whole);
        int replies = 0;
        DeviceClient device = _bench.Connect(toHost: reply => replies++ % 2 == 0 ? [] : reply);

        Erasure erasure = new NightEraser(device, _bench.Folder.Root).Erase(device.ListNights()[0], null, Stop);

        Assert.Equal((EraseOutcome.Erased, 0), (erasure.Outcome, Card.Files.Count));
    }

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private Erasure Erase(bool discardRaw = false)
    {
        DeviceClient device = _bench.Connect();
        var eraser = new NightEraser(device, _bench.Folder.Root) { DiscardsRaw = discardRaw };
        return eraser.Erase(device.ListNights()[0], null, Stop);
    }

    private void AssertKept(EraseOutcome reason, bool discardRaw) =>
        Assert.Equal((reason, 2), (Erase(discardRaw).Outcome, Card.Files.Count));
}
