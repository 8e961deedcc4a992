using EdgeApnea.Drivers;
using EdgeApnea.Simulator;

namespace EdgeApnea.Bridges.Tests;

public sealed class OximeterBridgeTests : IFinger, IDisposable
{
    private readonly FakeUsb _usb = new();
    private readonly Violations _violations = new();
    private readonly FakeI2c _i2c;
    private readonly OximeterBridge _bridge;
    private readonly Max30102 _chip;

    public OximeterBridgeTests()
    {
        _i2c = new FakeI2c(_usb, new Max30102Emulator(_usb.Clock, this, _violations, new BoardOptions()));
        _bridge = new OximeterBridge(new BridgeLink(BridgeKind.Ft4222, _usb), _i2c);
        _chip = new Max30102(_bridge, _usb.Clock);
    }

    public void Dispose()
    {
        _bridge.Dispose();
        _i2c.Dispose();
    }

    [Fact]
    public void The_driver_reads_a_second_of_light()
    {
        (int[] red, int[] infrared) = (new int[32], new int[32]);
        _chip.PowerUp();
        _chip.Configure(new Max30102Settings { RedMicroamps = 5_000, InfraredMicroamps = 10_000 });
        _chip.Start();
        _usb.Clock.Advance(VirtualClock.Second);

        Assert.Equal(25, _chip.ReadFifo(red, infrared, 0));
        Assert.Equal(4, (double)infrared[24] / red[24], 0.01);
        Assert.Empty(_violations.Messages);
    }

    // The FT232H's bindings say these, and null stands for the FT4222.
    [Theory]
    [InlineData("Error writing device while setting up address")]
    [InlineData("Error writing device on byte 0")]
    [InlineData("Error reading device while setting up address")]
    [InlineData(null)]
    public void No_acknowledgement_is_blamed_on_the_chip_and_leaves_the_bridge_working(string? message)
    {
        _i2c.Refusal = message is null ? new NoAcknowledgeException() : new IOException(message);

        Assert.False(_bridge.Write([0x09, 0x40], 2));
        Assert.Equal(ChipFault.NoAcknowledge, Assert.Throws<ChipException>(_chip.PowerUp).Fault);
        _i2c.Refusal = null;
        _chip.PowerUp();
    }

    [Theory]
    [InlineData(true, 250)]
    [InlineData(false, 1_000_000)]
    public void Unplugging_or_silence_is_blamed_on_the_bridge(bool isUnplugged, int exchangeMicroseconds)
    {
        (_usb.IsUnplugged, _usb.ExchangeMicroseconds) = (isUnplugged, exchangeMicroseconds);

        Assert.Equal(
            "The FT4222 stopped answering. Check its USB cable, plug it in again, and start again.",
            Assert.ThrowsAny<IOException>(_chip.PowerUp).Message);
    }

    (double Red, double Infrared) IFinger.Reflectance(long nanoseconds) => (100, 200);
}
