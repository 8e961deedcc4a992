using System.Device.Gpio;
using System.Device.Spi;
using EdgeApnea.Drivers;
using EdgeApnea.Simulator;

namespace EdgeApnea.Bridges.Tests;

public sealed class ConverterBridgeTests : IElectrodes
{
    private const string Lost = "The FT232H stopped answering. Check its USB cable, plug it in again, and start again.";

    private readonly FakeUsb _usb = new();
    private readonly Violations _violations = new();

    [Theory]
    [InlineData(BridgeKind.Ft232h)]
    [InlineData(BridgeKind.Ft4222)]
    public void The_driver_reads_every_frame_into_its_place(BridgeKind kind)
    {
        using ConverterBridge bridge = Bridge(kind);

        int[] samples = SecondChannel(Started(bridge), 250);

        Assert.All(samples, sample => Assert.Equal(2_000, sample * 0.022352, 2.0));
        Assert.Empty(_violations.Messages);
    }

    [Fact]
    public void A_slow_hub_loses_frames_without_an_error()
    {
        using ConverterBridge bridge = Bridge();
        Ads1299 chip = Started(bridge);
        _usb.ExchangeMicroseconds = 1_000;
        long start = _usb.GetTimestamp();

        SecondChannel(chip, 250);

        Assert.True(_usb.GetElapsedTime(start).TotalSeconds > 1.2);
    }

    [Fact]
    public void An_FT232H_raises_its_clock_after_selecting_the_chip_and_lowers_it_afterwards()
    {
        using ConverterBridge bridge = Bridge();
        Assert.Equal(["AD3 High", "AD0 Low"], _usb.Events);
        _usb.Events.Clear();

        bridge.Transfer(new byte[5], new byte[5], 1, 3);
        bridge.Transfer([], [], 0, 0);

        Assert.Equal(["AD3 Low", "AD0 High", "3 bytes", "AD0 Low"], _usb.Events);
    }

    [Theory]
    [InlineData(0, 0.25)]
    [InlineData(100, 100.25)]
    public void A_wait_ends_with_one_look_after_its_time(int timeoutMilliseconds, double milliseconds)
    {
        using ConverterBridge bridge = Bridge();
        long start = _usb.GetTimestamp();

        Assert.False(bridge.WaitForLow(timeoutMilliseconds));
        Assert.Equal(milliseconds, _usb.GetElapsedTime(start).TotalMilliseconds, 0.01);
    }

    [Fact]
    public void Unplugging_is_not_blamed_on_the_chip()
    {
        using ConverterBridge bridge = Bridge();
        Ads1299 chip = Started(bridge);
        _usb.IsUnplugged = true;

        Assert.Equal(Lost, Assert.ThrowsAny<IOException>(() => SecondChannel(chip, 1)).Message);
        Assert.Equal(Lost, Assert.ThrowsAny<IOException>(chip.Stop).Message);
    }

    [Fact]
    public void Nothing_is_believed_after_a_second_of_silence()
    {
        using ConverterBridge bridge = Bridge();

        _usb.ExchangeMicroseconds = 1_000_000;
        Assert.Equal(Lost, Assert.ThrowsAny<IOException>(() => bridge.WaitForLow(0)).Message);
        _usb.ExchangeMicroseconds = 250;
        Assert.Equal(Lost, Assert.ThrowsAny<IOException>(() => bridge.WaitForLow(0)).Message);
    }

    [Fact]
    public void Each_part_is_closed_once_and_the_last_opened_first()
    {
        ConverterBridge bridge = Bridge();
        _usb.Events.Clear();

        bridge.Dispose();
        bridge.Dispose();

        Assert.Equal(["SPI closed", "pins closed"], _usb.Events);
        Assert.Throws<ObjectDisposedException>(() => bridge.WaitForLow(0));
    }

    double IElectrodes.Microvolts(int channel, long nanoseconds) => 1_000 * (channel + 1);

    private static int[] SecondChannel(Ads1299 chip, int frames)
    {
        byte[] block = new byte[frames * chip.FrameLength];
        for (int frame = 0; frame < frames; frame++)
        {
            chip.ReadFrame(block, frame * chip.FrameLength);
        }

        int[] samples = new int[frames];
        new Ads1299Decoder(chip.FrameLength).Unpack(block, frames, 1, samples, 0);
        return samples;
    }

    private Ads1299 Started(ConverterBridge bridge)
    {
        var chip = new Ads1299(bridge, bridge, _usb.Clock);
        chip.PowerUp();
        chip.Configure(new Ads1299Settings([new(), new()]));
        chip.Start();
        return chip;
    }

    private ConverterBridge Bridge(BridgeKind kind = BridgeKind.Ft232h)
    {
        var emulator = new Ads1299Emulator(_usb.Clock, this, _violations, new BoardOptions());
        var link = new BridgeLink(kind, _usb);
        GpioController pins = link.Own(new GpioController(new FakePins(_usb, emulator)));
        SpiDevice engine = new FakeSpi(_usb, emulator);
        SpiDevice spi = link.Own(kind == BridgeKind.Ft232h ? new Ft232hModeOneSpi(pins, (_, _) => engine) : engine);
        return new ConverterBridge(link, spi, pins.OpenPin(4, PinMode.Input));
    }
}
