using System.Device.Gpio;
using System.Device.Spi;

namespace EdgeApnea.Bridges;

/// <summary>
/// SPI mode 1 on an FT232H, whose engine has only modes 0 and 2. The bindings' mode 1 takes data on the falling edge,
/// but from a clock that idles low, which glitches. So SCLK is raised by hand once CS is low, as libmpsse does: that is
/// mode 1's first edge, and the rest is mode 2. Its last rising edge clocks nothing in, and SCLK falls after CS rises.
/// </summary>
internal sealed class Ft232hModeOneSpi : SpiDevice
{
    private const int Clock = 0;
    private const int DataOut = 1;
    private const int DataIn = 2;
    private const int Select = 3;
    private const int ClockHz = 1_000_000;

    private readonly GpioPin _clock;
    private readonly GpioPin _select;
    private readonly SpiDevice _engine;

    /// <param name="openEngine">Given the settings, and the pins to reserve.</param>
    public Ft232hModeOneSpi(GpioController pins, Func<SpiConnectionSettings, int[], SpiDevice> openEngine)
    {
        // The bindings lend SCLK and CS only before SPI is open. They then want three pins, which may repeat.
        _select = pins.OpenPin(Select, PinMode.Output, PinValue.High);
        _clock = pins.OpenPin(Clock, PinMode.Output, PinValue.Low);
        _engine = openEngine(ConnectionSettings, [DataOut, DataIn, DataIn]);
    }

    public override SpiConnectionSettings ConnectionSettings { get; } =
        new(0, Select) { Mode = SpiMode.Mode1, ClockFrequency = ClockHz };

    /// <summary>The engine raises CS only once the reply is back, which is far more than the 2 µs needed.</summary>
    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        _select.Write(PinValue.Low);
        _clock.Write(PinValue.High);
        _engine.TransferFullDuplex(writeBuffer, readBuffer);
        _clock.Write(PinValue.Low);
    }

    public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, new byte[buffer.Length]);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _engine.Dispose();
        }

        base.Dispose(disposing);
    }
}
