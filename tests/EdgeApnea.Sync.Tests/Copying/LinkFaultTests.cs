using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Recordings;

namespace EdgeApnea.Sync.Tests;

/// <summary>Whatever a link does, the file is the one that a clean link gives, byte for byte.</summary>
public sealed class LinkFaultTests : IDisposable
{
    private static readonly MadeUpNight Night = new(seconds: 70);
    private static readonly byte[] BootText =
        [.. "ESP-ROM:esp32s3-20210327\r\nrst:0x15 (USB_UART_CHIP_RESET),boot:0x8 (SPI_FAST_FLASH_BOOT)\r\n"u8];

    private readonly SyncBench _bench = new(Night);

    public void Dispose() => _bench.Dispose();

    public static TheoryData<int> Seeds() => [.. Enumerable.Range(1, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Bytes_that_are_dropped_changed_and_repeated_both_ways_over_several_syncs(int seed)
    {
        int bytesPerFault = seed % 2 == 0 ? 500 : 10_000;
        var stretch = new RawRequest(NightTime.Parse("+0:00:40"), NightTime.Parse("+0:00:50"));
        Func<byte[], byte[]> toDevice = TamperedLink.Noise(seed, bytesPerFault);
        Func<byte[], byte[]> toHost = TamperedLink.Noise(100 + seed, bytesPerFault);
        using var clean = new SyncBench(Night);
        foreach (RawRequest? raw in new[] { null, stretch, RawRequest.Whole })
        {
            clean.Sync(raw);

            _bench.Sync(raw, _bench.Connect(toDevice, toHost));

            Assert.Equal(File.ReadAllBytes(clean.Path), File.ReadAllBytes(_bench.Path));
        }

        AssertWhole();
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_device_that_resets_when_its_port_opens_and_again_in_mid_message(int seed)
    {
        var random = new Random(seed);
        var link = new MemoryLink();
        (int missedRequests, int repliesToReset, int resets) = (random.Next(1, 5), random.Next(2, 8), 0);
        var deviceEnd = new TamperedLink(link.DeviceEnd, reply =>
            --repliesToReset == 0 ? reply[..random.Next(reply.Length)] : reply);
        Wearable device = _bench.Board.Serve(deviceEnd);
        link.DeviceEnd.Write(BootText, 0, BootText.Length);
        var hostEnd = new TamperedLink(link.HostEnd(Step), request => missedRequests-- > 0 ? [] : request);

        _bench.Sync(RawRequest.Whole, DeviceClient.Connect(hostEnd, "COM3"));

        Assert.InRange(resets, 2, int.MaxValue);
        AssertWhole();

        bool Step()
        {
            if (repliesToReset <= 0)
            {
                (missedRequests, repliesToReset, resets) = (random.Next(1, 8), random.Next(3, 12), resets + 1);
                link.DeviceEnd.Write(BootText, 0, BootText.Length);
                device = _bench.Board.Serve(deviceEnd);
            }

            return device.Poll(0);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_link_that_is_lost_again_and_again(int seed)
    {
        var random = new Random(seed);
        for (int breaks = 0; breaks < 4; breaks++)
        {
            _bench.SyncAndBreak(bytes: random.Next(100, 25_000));
        }

        _bench.Sync(RawRequest.Whole);

        AssertWhole();
    }

    private void AssertWhole()
    {
        _bench.AssertHolds(Night.Summary, Night.Raw);
        Assert.Equal([SyncBench.Name], _bench.Entries());
    }
}
