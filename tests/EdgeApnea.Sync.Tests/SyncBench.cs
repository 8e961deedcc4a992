using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Sync.Tests;

/// <summary>The real firmware with one night on its card, a link to it, and an empty folder to sync to.</summary>
internal sealed class SyncBench : IDisposable
{
    public const string Name = "2026-01-05_2230_S014.night";

    public SyncBench(MadeUpNight night) => Board.Card.Add(1, night);

    public TestBoard Board { get; } = new();

    public ScratchFolder Folder { get; } = new();

    /// <summary>What the device has sent since it was last connected to.</summary>
    public int SentBytes { get; private set; }

    /// <summary>Of the latest sync.</summary>
    public List<SyncProgress> Progress { get; } = [];

    /// <summary>Called at each report of progress.</summary>
    public Action<SyncProgress>? Meanwhile { get; set; }

    public string Path => Folder[Name];

    public void Dispose() => Folder.Dispose();

    /// <summary>The .night file that holds those logs.</summary>
    public static byte[] FileOf(byte[] summary, byte[]? raw)
    {
        using var folder = new ScratchFolder();
        NightFile.Write(folder[Name], Content(summary), raw is null ? null : Content(raw));
        return File.ReadAllBytes(folder[Name]);

        static LogContent Content(byte[] log) => new(log.Length, stream => stream.Write(log));
    }

    public DeviceClient Connect(Func<byte[], byte[]>? toDevice = null, Func<byte[], byte[]>? toHost = null)
    {
        SentBytes = 0;
        var link = new MemoryLink();
        Wearable device = Board.Serve(new TamperedLink(link.DeviceEnd, reply =>
        {
            SentBytes += reply.Length;
            return toHost?.Invoke(reply) ?? reply;
        }));
        ILink host = new TamperedLink(link.HostEnd(() => device.Poll(0)), toDevice ?? (request => request));
        return DeviceClient.Connect(host, "COM3");
    }

    public SyncedNight[] Sync(RawRequest? raw = null, INightSource? source = null) =>
        SyncUntil(raw, source, TestContext.Current.CancellationToken);

    /// <summary>A sync of raw samples whose link dies once the device has sent so much.</summary>
    public void SyncAndBreak(int bytes) => Assert.Throws<DeviceException>(() =>
        Sync(RawRequest.Whole, Connect(toHost: reply => SentBytes > bytes ? [] : reply)));

    /// <summary>A sync of raw samples that the user stops once so many of them have come.</summary>
    public void SyncAndStop(int bytes)
    {
        using var stop = new CancellationTokenSource();
        Meanwhile = progress =>
        {
            if (progress.Log == LogKind.Raw && progress.DoneBytes >= bytes)
            {
                stop.Cancel();
            }
        };
        Assert.Throws<OperationCanceledException>(() => SyncUntil(RawRequest.Whole, null, stop.Token));
        Meanwhile = null;
    }

    /// <summary>All that is in the folder, hidden or not.</summary>
    public string[] Entries() =>
    [
        .. Directory.GetFileSystemEntries(Folder.Root).Select(path => path[(Folder.Root.Length + 1)..])
            .Order(StringComparer.Ordinal),
    ];

    public void AssertHolds(byte[] summary, byte[]? raw, string name = Name) =>
        Assert.Equal(FileOf(summary, raw), File.ReadAllBytes(Folder[name]));

    private SyncedNight[] SyncUntil(RawRequest? raw, INightSource? source, CancellationToken stop)
    {
        Progress.Clear();
        var sync = new NightSync(source ?? Connect(), Folder.Root) { Raw = raw, Progress = new Listener(this) };
        return [.. sync.CopyAll(stop)];
    }

    private sealed class Listener(SyncBench bench) : IProgress<SyncProgress>
    {
        public void Report(SyncProgress value)
        {
            bench.Progress.Add(value);
            bench.Meanwhile?.Invoke(value);
        }
    }
}
