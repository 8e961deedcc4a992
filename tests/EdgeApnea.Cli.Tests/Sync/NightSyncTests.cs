using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli.Tests;

public sealed class NightSyncTests : IDisposable
{
    private const string Name = "2026-01-05_2230_S014.night";

    private readonly ScratchFolder _folder = new();
    private readonly StringWriter _error = new() { NewLine = "\n" };
    private readonly TestBoard _board = new();
    private readonly MadeUpNight _night = new(seconds: 40);

    public NightSyncTests() => _board.Card.Add(1, _night);

    public void Dispose()
    {
        _folder.Dispose();
        _error.Dispose();
    }

    [Fact]
    public void The_logs_are_copied_as_they_are_with_progress()
    {
        Assert.Equal([Name], Sync(withRaw: true));
        AssertHolds(Name, _night.Summary, _night.Raw);
        Assert.EndsWith($"Syncing {Name} 100 %\n", _error.ToString());
    }

    [Fact]
    public void A_night_that_is_there_under_any_name_is_not_fetched_again()
    {
        Sync(withRaw: false);
        File.Move(_folder[Name], _folder["renamed.night"]);
        _error.GetStringBuilder().Clear();

        Assert.Equal(["renamed.night"], Sync(withRaw: false));
        Assert.Equal(["renamed.night"], Files());
        Assert.Empty(_error.ToString());
    }

    [Fact]
    public void Raw_samples_can_be_added_later_and_are_never_taken_away()
    {
        var longer = new MadeUpNight(seconds: 70);
        Sync(withRaw: false);
        AssertHolds(Name, _night.Summary, raw: null);
        Sync(withRaw: true);
        _board.Card.Add(1, longer);

        Sync(withRaw: false);

        AssertHolds(Name, longer.Summary, _night.Raw);
    }

    [Fact]
    public void A_card_that_has_lost_part_of_a_night_does_not_shorten_the_copy()
    {
        Sync(withRaw: true);
        _board.Card.Add(1, new MadeUpNight(seconds: 5));

        Sync(withRaw: true);

        AssertHolds(Name, _night.Summary, _night.Raw);
    }

    [Fact]
    public void Different_nights_with_one_start_and_label_get_a_file_each_and_spare_other_files()
    {
        File.WriteAllText(_folder[Name], "not a night");
        _board.Card.Add(2, new MadeUpNight(seconds: 1, MadeUpNight.MakeHeader(identity: 2)));
        string[] names = ["2026-01-05_2230_S014_2.night", "2026-01-05_2230_S014_3.night"];

        Assert.Equal(names, Sync(withRaw: false));
        Assert.Equal(names, Sync(withRaw: false));
        Assert.Equal("not a night", File.ReadAllText(_folder[Name]));
    }

    [Fact]
    public void A_copy_whose_raw_samples_are_damaged_is_left_and_a_whole_one_is_made()
    {
        Sync(withRaw: true);
        byte[] damaged = File.ReadAllBytes(_folder[Name]);
        damaged[^100] ^= 1;
        File.WriteAllBytes(_folder[Name], damaged);

        AssertHolds(Assert.Single(Sync(withRaw: true)), _night.Summary, _night.Raw);
        Assert.Equal(damaged, File.ReadAllBytes(_folder[Name]));
    }

    [Theory]
    [InlineData("", "undated.night")]
    [InlineData("../../a b\\c:\n.edf", "undated_a-b-c-edf.night")]
    [InlineData("夜", "undated.night")]
    public void A_name_has_safe_characters_only(string label, string name)
    {
        _board.Card.Add(1, new MadeUpNight(seconds: 1, new NightHeader { Label = label }));

        Assert.Equal([name], Sync(withRaw: false));
        Assert.Equal([name], Files());
    }

    [Fact]
    public void A_night_that_cannot_be_read_does_not_hold_up_the_next()
    {
        _board.Card.Files["00000001.SUM"].Clear();
        _board.Card.Add(2, _night);

        Assert.Equal([Name], Sync(withRaw: false));
        Assert.StartsWith(
            "warning: COM3: night 1 was skipped: its summary log is empty or damaged.\n", _error.ToString());
    }

    [Fact]
    public void A_card_with_no_nights_is_no_error()
    {
        _board.Card.Files.Clear();

        Assert.Empty(Sync(withRaw: true));
        Assert.Equal("COM3: the device holds no nights.\n", _error.ToString());
    }

    [Fact]
    public void A_sync_that_breaks_off_leaves_the_folder_as_it_was()
    {
        Sync(withRaw: false);

        Assert.Throws<DeviceException>(() => Sync(withRaw: true, deviceSteps: 8));
        Assert.Equal([Name], Files());
        AssertHolds(Name, _night.Summary, raw: null);
    }

    [Fact]
    public void A_sync_that_the_user_stops_leaves_no_file()
    {
        Assert.Equal(
            $"{_folder[Name]}: the sync was stopped, and this file was not written. Sync again.",
            Assert.Throws<IOException>(() => Sync(withRaw: true, stopped: true)).Message);
        Assert.Empty(Files());
    }

    private static byte[]? Bytes(LogContent? log)
    {
        using var bytes = new MemoryStream();
        log?.CopyTo(bytes);
        return log is null ? null : bytes.ToArray();
    }

    private string[] Sync(bool withRaw, int deviceSteps = int.MaxValue, bool stopped = false)
    {
        var link = new MemoryLink();
        Wearable server = _board.Serve(link.DeviceEnd);
        DeviceClient device = DeviceClient.Connect(link.HostEnd(() => deviceSteps-- > 0 && server.Poll(0)), "COM3");
        var sync = new NightSync(device, _folder.Root, new Terminal(TextWriter.Null, _error, interactive: false))
        {
            Stop = new CancellationToken(stopped),
        };
        return [.. sync.CopyNights(withRaw).Select(path => Path.GetRelativePath(_folder.Root, path))];
    }

    private string[] Files() => [.. new DirectoryInfo(_folder.Root).GetFileSystemInfos().Select(file => file.Name)];

    private void AssertHolds(string name, byte[] summary, byte[]? raw)
    {
        NightFile file = NightFile.Open(_folder[name]);
        Assert.Equal(summary, Bytes(file.Summary));
        Assert.Equal(raw, Bytes(file.Raw));
    }
}
