using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Sync.Tests;

public sealed class RawStretchTests : IDisposable
{
    /// <summary>From 23:57 to 00:03. Its epochs last 30.03 s by the clock.</summary>
    private static readonly MadeUpNight Night = Starting(new DateTime(2026, 1, 5, 23, 57, 0).Ticks);

    private readonly SyncBench _bench = new(Night);

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("23:59:10", "00:01", 120, 240)]
    [InlineData("00:01:10", "00:01:20", 240, 270)]
    [InlineData("22:00", "23:58", 0, 60)]
    [InlineData("00:02:10", null, 300, 360)]
    [InlineData("23:00", null, 0, 360)]
    [InlineData(null, "24:00", 0, 180)]
    [InlineData("08:00", "23:58", 0, 60)]
    [InlineData("00:02:10", "20:00", 300, 360)]
    [InlineData("+0:01:10", "+0:02", 60, 120)]
    public void A_stretch_brings_the_epochs_that_it_touches_and_no_more(string? from, string? to, int first, int end)
    {
        SyncedNight synced = Fetch(from, to);

        Assert.Empty(synced.Warnings);
        Assert.Equal(Enumerable.Range(first, end - first), HeldSeconds(synced));
        Assert.InRange(_bench.SentBytes, 0, Night.Raw.Length * (end - first) / 360 * 1.01 + 9_000);
    }

    [Fact]
    public void For_a_night_with_no_date_times_count_from_its_start()
    {
        _bench.Board.Card.Add(1, Starting(ticks: 0));

        Assert.Equal(Enumerable.Range(60, 60), HeldSeconds(Fetch("0:01:10", "0:02")));
        Assert.EndsWith(
            "It runs for 0:06:00 and has no date, so times count from its start.",
            Assert.Single(Fetch("23:58", null).Warnings));
    }

    [Theory]
    [InlineData("02:10", "02:40")]
    [InlineData("21:00", "22:00")]
    [InlineData("11:00", "13:00")]
    [InlineData("+1:00", null)]
    public void A_stretch_outside_the_night_brings_the_summaries_and_a_warning(string from, string? to)
    {
        SyncedNight synced = Fetch(from, to);

        Assert.Equal(
            ["COM3: night 1 has no raw samples in that stretch. It runs from 23:57 to 00:03."], synced.Warnings);
        Assert.Equal(SyncBench.FileOf(Night.Summary, null), File.ReadAllBytes(synced.Path!));
    }

    [Theory]
    [InlineData("00:01", "23:59")]
    [InlineData("00:01", "00:01")]
    public void A_stretch_that_runs_backwards_is_not_taken_for_most_of_a_day(string from, string to)
    {
        SyncedNight synced = Fetch(from, to);

        Assert.EndsWith($"from {from} to {to} does not end after it starts.", Assert.Single(synced.Warnings));
        Assert.Equal(SyncBench.FileOf(Night.Summary, null), File.ReadAllBytes(synced.Path!));
    }

    [Fact]
    public void Stretches_add_up_and_a_whole_fetch_takes_only_the_rest()
    {
        Fetch("+0:04:10", "+0:05");
        Fetch("+0:01:10", "+0:01:20");
        SyncedNight synced = Fetch("+0:01:20", "+0:02");
        Assert.Equal([.. Enumerable.Range(60, 60), .. Enumerable.Range(240, 60)], HeldSeconds(synced));

        Fetch(null, null);

        Assert.Equal(SyncBench.FileOf(Night.Summary, Night.Raw), File.ReadAllBytes(synced.Path!));
        Assert.InRange(_bench.SentBytes, Night.Raw.Length * 2 / 3, Night.Raw.Length * 2 / 3 + 5_000);
    }

    [Fact]
    public void A_stretch_past_the_end_of_a_raw_log_that_was_cut_is_a_warning()
    {
        _bench.Board.Card.Files["00000001.RAW"] = [.. Night.Raw[..50_000]];

        Assert.Contains("has no raw samples in that stretch", Assert.Single(Fetch("00:01", "00:02").Warnings));
    }

    [Fact]
    public void A_time_on_the_clock_after_a_break_of_unknown_length_is_a_warning()
    {
        MarkGapAtMidnight(GapKind.Untimed);

        Assert.Empty(Fetch("23:58", "23:59").Warnings);
        Assert.Empty(Fetch("+0:04", "+0:05").Warnings);
        Assert.Contains("lost its clock", Assert.Single(Fetch("00:01", "00:02").Warnings));
    }

    [Fact]
    public void A_stretch_that_runs_on_after_the_card_filled_is_a_warning()
    {
        MarkGapAtMidnight(GapKind.RawOnly);

        Assert.Empty(Fetch("23:58", "23:59").Warnings);
        Assert.Equal(
            ["COM3: night 1 has no raw samples after 00:00, when the card was full."], Fetch("23:59", null).Warnings);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("2:5")]
    [InlineData("24:01")]
    [InlineData("02:60")]
    [InlineData("-1:00")]
    [InlineData("2:10 PM")]
    [InlineData("٠٢:١٠")]
    public void Other_text_is_no_time(string text) => Assert.Null(NightTime.Parse(text));

    private static MadeUpNight Starting(long ticks)
    {
        NightHeader header = MadeUpNight.MakeHeader();
        header.StartTicks = ticks;
        return new MadeUpNight(seconds: 360, header);
    }

    /// <summary>The seconds that read as signal, each checked to be the right signal.</summary>
    private static List<int> HeldSeconds(SyncedNight night)
    {
        const double MicrovoltsPerCount = 4.5e6 / 24 / (1 << 23);
        double[] samples = new double[360 * RawSecond.Frames];
        SignalFile.Open(night.Path!).Channels[0].Read(0, samples);
        List<int> held = [.. Enumerable.Range(0, 360).Where(second => !double.IsNaN(First(second)))];
        Assert.Equal(
            held.Select(second => MadeUpNight.CountAt(0, second * RawSecond.Frames) * MicrovoltsPerCount),
            held.Select(First));
        return held;

        double First(int second) => samples[second * RawSecond.Frames];
    }

    private void MarkGapAtMidnight(GapKind kind)
    {
        var encoder = new RecordEncoder();
        int count = encoder.Gap(new Gap(kind, GapCause.Card, 180_000, 180_000));
        _bench.Board.Card.Files["00000001.SUM"].AddRange(encoder.Bytes[..count]);
    }

    private SyncedNight Fetch(string? from, string? to)
    {
        return Assert.Single(_bench.Sync(new RawRequest(Time(from), Time(to))));

        static NightTime? Time(string? text) => text is null ? null : NightTime.Parse(text)!.Value;
    }
}
