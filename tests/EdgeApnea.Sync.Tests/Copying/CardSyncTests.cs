using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;
using static EdgeApnea.Sync.Tests.SyncBench;

namespace EdgeApnea.Sync.Tests;

public sealed class CardSyncTests : IDisposable
{
    private static readonly MadeUpNight Night = new(seconds: 100);

    private readonly SyncBench _bench = new(Night);
    private readonly ScratchFolder _card = new();

    public void Dispose()
    {
        _bench.Dispose();
        _card.Dispose();
    }

    [Fact]
    public void A_card_in_any_letter_case_among_foreign_files_gives_the_same_file_and_is_not_touched()
    {
        File.WriteAllBytes(_card["00000007.sum"], Night.Summary);
        File.WriteAllBytes(_card["00000007.Raw"], Night.Raw);
        Directory.CreateDirectory(_card["00000008.SUM"]);
        string[] foreign = ["._00000007.SUM", "00000000.SUM", "0000009.SUM", "00000009.SUM.bak", "IMG_0001.RAW"];
        Array.ForEach(foreign, name => File.WriteAllText(_card[name], "foreign"));
        (string, DateTime)[] before = Listing();

        Assert.Equal(7, Assert.Single(Sync()).Number);
        _bench.AssertHolds(Night.Summary, Night.Raw);
        Assert.Equal(before, Listing());

        (string, DateTime)[] Listing() =>
            [.. Directory.GetFileSystemEntries(_card.Root).Order().Select(path => (path, File.GetLastWriteTime(path)))];
    }

    [Fact]
    public void A_sync_that_broke_on_the_cable_is_finished_from_the_card()
    {
        _bench.SyncAndBreak(bytes: 100_000);
        Write(Night.Summary, Night.Raw);

        Sync();

        Assert.InRange(_bench.Progress[0].DoneBytes, 80_000, 100_000);
        _bench.AssertHolds(Night.Summary, Night.Raw);
    }

    [Fact]
    public void Files_that_are_cut_short_lose_only_their_tails()
    {
        var random = new Random(2);
        int headerBytes = new RecordEncoder().Header(Night.Header);
        int secondBytes = new RecordEncoder().Second(MadeUpNight.MakeSecond(0, channels: 2));
        int[] epochEnds = [.. Night.Epochs.Select(epoch => 30 * epoch.Number + epoch.Seconds)
            .Select(seconds => new MadeUpNight(seconds, stop: null).Summary.Length)];
        for (int trial = 0; trial < 40; trial++)
        {
            int summaryBytes = random.Next(epochEnds[0], Night.Summary.Length);
            int rawBytes = random.Next(headerBytes, Night.Raw.Length);
            Write(Night.Summary[..summaryBytes], Night.Raw[..rawBytes]);

            NightFile copy = NightFile.Open(Sync()[0].Path!);

            Same.Content(Night.Epochs[..epochEnds.Count(end => end <= summaryBytes)], copy.ToNight().Epochs);
            Assert.Equal((rawBytes - headerBytes) / secondBytes * 250, copy.ToSignalFile().Channels[0].SampleCount);
            File.Delete(copy.Path);
        }
    }

    [Fact]
    public void Files_that_are_cut_short_never_shorten_a_fuller_copy()
    {
        var random = new Random(3);
        (int summaryBytes, int rawBytes) = (0, 0);
        for (int trial = 0; trial < 40; trial++)
        {
            (int summaryCut, int rawCut) = (random.Next(200, Night.Summary.Length), random.Next(1, Night.Raw.Length));
            Write(Night.Summary[..summaryCut], Night.Raw[..rawCut]);

            SyncedNight synced = Sync()[0];

            Assert.Equal(summaryCut < summaryBytes || rawCut < rawBytes, synced.Warnings.Count > 0);
            (summaryBytes, rawBytes) = (Math.Max(summaryBytes, summaryCut), Math.Max(rawBytes, rawCut));
            _bench.AssertHolds(Night.Summary[..summaryBytes], Night.Raw[..rawBytes]);
            Assert.Equal([Name], _bench.Entries());
        }
    }

    [Fact]
    public void A_file_that_cannot_be_read_does_not_hold_up_the_next_night()
    {
        Write(Night.Summary, Night.Raw);
        File.WriteAllBytes(_card["00000002.SUM"], new MadeUpNight(1, MadeUpNight.MakeHeader(identity: 2)).Summary);
        _bench.Meanwhile = _ => File.WriteAllBytes(_card["00000001.RAW"], Night.Raw[..70_000]);

        SyncedNight[] nights = Sync();

        Assert.Equal(
            $"night 1 was not copied. {_card["00000001.RAW"]}: the file cannot be read at byte 70000. "
                + "Put the card in afresh, and sync again.",
            nights[0].Failure);
        Assert.Equal([$"{_card.Root}: night 2 has no raw samples on the card."], nights[1].Warnings);
        Assert.Equal(_bench.Path, nights[1].Path);
    }

    private void Write(byte[] summary, byte[] raw)
    {
        File.WriteAllBytes(_card["00000001.SUM"], summary);
        File.WriteAllBytes(_card["00000001.RAW"], raw);
    }

    private SyncedNight[] Sync() => _bench.Sync(RawRequest.Whole, CardReader.Open(_card.Root));
}
