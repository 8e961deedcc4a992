using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using static EdgeApnea.Sync.Tests.SyncBench;

namespace EdgeApnea.Sync.Tests;

public sealed class NightSyncTests : IDisposable
{
    private const string SecondName = "2026-01-05_2230_S014_2.night";

    private static readonly MadeUpNight Night = new(seconds: 40);

    private readonly SyncBench _bench = new(Night);

    private TestCard Card => _bench.Board.Card;

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_logs_are_copied_as_they_are_with_progress_for_each()
    {
        SyncedNight synced = Assert.Single(_bench.Sync(RawRequest.Whole));

        Assert.Equal((1, _bench.Path, 0, null), (synced.Number, synced.Path, synced.Warnings.Count, synced.Failure));
        _bench.AssertHolds(Night.Summary, Night.Raw);
        Assert.Equal([Name], _bench.Entries());
        Assert.Equal(new SyncProgress(1, _bench.Path, LogKind.Summary, 0, Night.Summary.Length), _bench.Progress[0]);
        Assert.Equal(
            new SyncProgress(1, _bench.Path, LogKind.Raw, Night.Raw.Length, Night.Raw.Length), _bench.Progress[^1]);
    }

    [Fact]
    public void A_night_that_is_there_under_any_name_is_not_fetched_or_written_again()
    {
        string renamed = _bench.Folder["renamed.NIGHT"];
        _bench.Sync(RawRequest.Whole);
        File.Move(_bench.Path, renamed);
        File.SetLastWriteTime(renamed, new DateTime(2020, 1, 1));

        Assert.Equal(renamed, Assert.Single(_bench.Sync(RawRequest.Whole)).Path);
        Assert.Equal(["renamed.NIGHT"], _bench.Entries());
        Assert.Equal(2020, File.GetLastWriteTime(renamed).Year);
        Assert.Empty(_bench.Progress);
    }

    [Fact]
    public void Of_a_log_that_has_grown_only_the_tail_is_fetched()
    {
        var (early, late) = (new MadeUpNight(seconds: 300, stop: null), new MadeUpNight(seconds: 330));
        Card.Add(1, early);
        _bench.Sync(RawRequest.Whole);
        Card.Add(1, late);

        _bench.Sync(RawRequest.Whole);

        int tails = late.Summary.Length + late.Raw.Length - early.Summary.Length - early.Raw.Length;
        Assert.InRange(_bench.SentBytes, tails, tails + 3_500);
        _bench.AssertHolds(late.Summary, late.Raw);
    }

    [Fact]
    public void Raw_samples_can_be_added_later_and_are_never_taken_away()
    {
        var (early, late) = (new MadeUpNight(seconds: 30, stop: null), new MadeUpNight(seconds: 70));
        Card.Add(1, early);
        _bench.Sync();
        _bench.AssertHolds(early.Summary, raw: null);
        _bench.Sync(RawRequest.Whole);
        Card.Add(1, late);

        _bench.Sync();

        _bench.AssertHolds(late.Summary, early.Raw);
    }

    [Fact]
    public void A_log_that_lost_its_tail_and_went_on_is_not_spliced_to_the_old_copy()
    {
        _bench.Sync();
        byte[] resumed = [.. Night.Summary[..500], .. new MadeUpNight(seconds: 120).Summary[900..]];
        Card.Files["00000001.SUM"] = [.. resumed];

        Assert.Equal(
            [$"COM3: night 1 differs from its copy {_bench.Path}. That file is kept, and the night is copied afresh."],
            _bench.Sync()[0].Warnings);
        Assert.Empty(_bench.Sync()[0].Warnings);
        Assert.Equal([Name, SecondName], _bench.Entries());
        _bench.AssertHolds(Night.Summary, null);
        _bench.AssertHolds(resumed, null, SecondName);
    }

    [Fact]
    public void Different_nights_with_one_start_and_label_get_a_file_each_and_spare_other_files()
    {
        File.WriteAllText(_bench.Path, "not a night");
        Card.Add(2, new MadeUpNight(seconds: 1, MadeUpNight.MakeHeader(identity: 2)));
        string[] paths = [_bench.Folder[SecondName], _bench.Folder["2026-01-05_2230_S014_3.night"]];

        Assert.Equal(paths, _bench.Sync().Select(night => night.Path));
        Assert.Equal(paths, _bench.Sync().Select(night => night.Path));
        Assert.Equal("not a night", File.ReadAllText(_bench.Path));
    }

    [Fact]
    public void A_copy_whose_raw_samples_are_damaged_is_left_and_a_whole_one_is_made()
    {
        _bench.Sync(RawRequest.Whole);
        byte[] damaged = File.ReadAllBytes(_bench.Path);
        damaged[^100] ^= 1;
        File.WriteAllBytes(_bench.Path, damaged);

        _bench.Sync(RawRequest.Whole);

        _bench.AssertHolds(Night.Summary, Night.Raw, SecondName);
        Assert.Equal(damaged, File.ReadAllBytes(_bench.Path));
    }

    [Theory]
    [InlineData("", "undated.night")]
    [InlineData("../../a b\\c:\n.edf", "undated_a-b-c-edf.night")]
    [InlineData("夜", "undated.night")]
    public void A_name_has_safe_characters_only(string label, string name)
    {
        Card.Add(1, new MadeUpNight(seconds: 1, new NightHeader { Label = label }));

        _bench.Sync();

        Assert.Equal([name], _bench.Entries());
    }

    [Fact]
    public void A_night_with_no_header_does_not_hold_up_the_next()
    {
        Card.Files["00000001.SUM"].Clear();
        Card.Add(2, Night);

        SyncedNight[] nights = _bench.Sync();

        Assert.Equal([null, _bench.Path], nights.Select(night => night.Path));
        Assert.Equal(["COM3: night 1 was skipped: its summary log is empty or damaged."], nights[0].Warnings);
    }

    [Fact]
    public void A_night_that_the_device_cannot_read_does_not_hold_up_the_next()
    {
        Card.Add(2, new MadeUpNight(seconds: 1, MadeUpNight.MakeHeader(identity: 2, label: "S015")));
        _bench.Meanwhile = _ => Card.Files.Remove("00000001.RAW");

        SyncedNight[] nights = _bench.Sync(RawRequest.Whole);

        Assert.StartsWith("night 1 was not copied. COM3: the card changed", nights[0].Failure);
        Assert.Equal([null, _bench.Folder["2026-01-05_2230_S015.night"]], nights.Select(night => night.Path));
    }

    [Fact]
    public void A_card_that_is_swapped_in_mid_sync_mixes_no_nights()
    {
        _bench.Meanwhile = _ => Card.Add(1, new MadeUpNight(seconds: 40, MadeUpNight.MakeHeader(identity: 2)));

        Assert.Equal("night 1 was not copied. The card changed during the sync. Sync again.", _bench.Sync()[0].Failure);
        Assert.Empty(_bench.Entries());
    }

    [Fact]
    public void Two_syncs_at_once_give_one_file()
    {
        SyncedNight? second = null;
        DeviceClient device = _bench.Connect();
        _bench.Meanwhile = _ => second ??= new NightSync(device, _bench.Folder.Root).CopyAll().Single();

        _bench.Sync();

        Assert.EndsWith("another sync is copying the same night to this folder. Let it finish.", second?.Failure);
        Assert.Equal([Name], _bench.Entries());
    }
}
