using EdgeApnea.Protocol;
using static EdgeApnea.Sync.Tests.SyncBench;

namespace EdgeApnea.Sync.Tests;

public sealed class ResumeTests : IDisposable
{
    /// <summary>The list, two headers, the comparison of tails, and the envelopes of the pieces.</summary>
    private const int OverheadBytes = 4_000;

    private static readonly MadeUpNight Night = new(seconds: 100);

    private readonly SyncBench _bench = new(Night);

    private string Pieces => _bench.Folder[$".partial-{Night.Header.Identity:N}/pieces"];

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void After_a_lost_link_only_the_rest_is_fetched()
    {
        _bench.SyncAndBreak(bytes: 100_000);

        Assert.False(File.Exists(_bench.Path));
        AssertResumes(_bench.Progress[^1].DoneBytes);
    }

    [Fact]
    public void After_a_stop_only_the_rest_is_fetched()
    {
        _bench.SyncAndStop(bytes: 50_000);

        AssertResumes(_bench.Progress[^1].DoneBytes);
    }

    [Fact]
    public void A_break_leaves_the_copy_as_it_was()
    {
        _bench.Sync();

        _bench.SyncAndBreak(bytes: 100_000);

        _bench.AssertHolds(Night.Summary, raw: null);
        AssertResumes(_bench.Progress[^1].DoneBytes);
    }

    [Fact]
    public void A_sync_of_summaries_keeps_the_raw_samples_of_a_broken_one()
    {
        _bench.SyncAndStop(bytes: 50_000);
        int fetched = (int)_bench.Progress[^1].DoneBytes;

        _bench.Sync();

        _bench.AssertHolds(Night.Summary, Night.Raw[..fetched]);
        Assert.Equal([Name], _bench.Entries());
    }

    [Fact]
    public void A_partial_file_that_is_torn_or_damaged_anywhere_gives_the_same_night()
    {
        _bench.SyncAndStop(bytes: 20_000);
        byte[] whole = File.ReadAllBytes(Pieces);
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            // The first trials go through the file's head and that of its first piece.
            int at = trial < 36 ? trial : random.Next(whole.Length);
            LeavePieces(random.Next(3) switch
            {
                0 => whole[..at],
                1 => [.. whole[..at], (byte)(whole[at] ^ (1 << random.Next(8))), .. whole[(at + 1)..]],
                _ => [.. whole[..at], .. new byte[whole.Length - at]],
            });

            _bench.Sync(RawRequest.Whole);

            _bench.AssertHolds(Night.Summary, Night.Raw);
            File.Delete(_bench.Path);
        }
    }

    [Fact]
    public void A_torn_partial_file_loses_only_its_last_piece()
    {
        _bench.SyncAndStop(bytes: 50_000);
        long beforeLast = _bench.Progress[^2].DoneBytes;

        LeavePieces(File.ReadAllBytes(Pieces)[..^1]);

        AssertResumes(beforeLast);
    }

    [Fact]
    public void The_pieces_of_another_night_are_not_used_though_they_end_alike()
    {
        var other = new MadeUpNight(seconds: 100, MadeUpNight.MakeHeader(identity: 2));
        using var otherBench = new SyncBench(other);
        otherBench.SyncAndStop(bytes: 50_000);
        byte[] pieces = File.ReadAllBytes(otherBench.Folder[$".partial-{other.Header.Identity:N}/pieces"]);
        Night.Header.Identity.ToByteArray().CopyTo(pieces, 10);
        LeavePieces(pieces);

        AssertResumes(0);
    }

    [Fact]
    public void Pieces_that_the_card_no_longer_has_are_not_used()
    {
        _bench.SyncAndStop(bytes: 50_000);
        byte[] resumed = [.. Night.Raw[..20_000], .. Night.Raw[30_000..]];
        _bench.Board.Card.Files["00000001.RAW"] = [.. resumed];

        _bench.Sync(RawRequest.Whole);

        _bench.AssertHolds(Night.Summary, resumed);
    }

    [Fact]
    public void What_a_sync_that_was_killed_at_its_very_end_leaves_is_cleared_away()
    {
        _bench.SyncAndStop(bytes: 50_000);
        byte[] pieces = File.ReadAllBytes(Pieces);
        _bench.Sync(RawRequest.Whole);
        LeavePieces(pieces);
        File.WriteAllText(Path.ChangeExtension(Pieces, ".tmp"), "half a draft");

        _bench.Sync(RawRequest.Whole);

        _bench.AssertHolds(Night.Summary, Night.Raw);
        Assert.Equal([Name], _bench.Entries());
    }

    private void LeavePieces(byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Pieces)!);
        File.WriteAllBytes(Pieces, bytes);
    }

    private void AssertResumes(long fetched)
    {
        _bench.Sync(RawRequest.Whole);

        Assert.Equal(fetched, _bench.Progress.First(progress => progress.Log == LogKind.Raw).DoneBytes);
        Assert.InRange(_bench.SentBytes - (Night.Raw.Length - fetched), 0, OverheadBytes + Night.Summary.Length);
        _bench.AssertHolds(Night.Summary, Night.Raw);
        Assert.Equal([Name], _bench.Entries());
    }
}
