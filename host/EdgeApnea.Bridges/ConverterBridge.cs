using System.Device.Gpio;
using System.Device.Spi;
using EdgeApnea.Drivers;
using Iot.Device.Ft232H;
using Iot.Device.Ft4222;
using Iot.Device.FtCommon;

namespace EdgeApnea.Bridges;

/// <summary>
/// An ADS1299's SPI, in mode 1, and its DRDY, over a USB bridge. DRDY is polled, so a frame is lost, unmarked, whenever
/// the PC pauses for a few milliseconds. For one thread. Every failure is an <see cref="IOException"/> of one line.
/// </summary>
public sealed class ConverterBridge : ISpiDevice, IInputPin, IDisposable
{
    private const int Ft232hDataReady = 4;
    private const int Ft4222DataReady = 2;

    /// <summary>The bindings pass the line on as a map of bits, in which 0 would select nothing.</summary>
    private const int Ft4222SelectSs0 = 0b1;

    /// <summary>
    /// The FT4222 raises CS by itself, and the ADS1299 wants 2 µs before that: half a cycle of this clock. A frame
    /// takes 0.92 ms.
    /// </summary>
    private const int Ft4222ClockHz = 234_375;

    private readonly BridgeLink _link;
    private readonly SpiDevice _spi;
    private readonly GpioPin _dataReady;

    internal ConverterBridge(BridgeLink link, SpiDevice spi, GpioPin dataReady) =>
        (_link, _spi, _dataReady) = (link, spi, dataReady);

    /// <summary>
    /// An FT232H has SCLK on AD0, DIN on AD1, DOUT on AD2, CS on AD3 and DRDY on AD4. An FT4222 has CS on SS0, and DRDY
    /// on GPIO2 through 1 kΩ, since the bindings drive every GPIO for a moment as they open.
    /// </summary>
    /// <exception cref="IOException">FTDI's library is missing, or there is not exactly one free bridge.</exception>
    public static ConverterBridge Open(BridgeKind kind) => BridgeLink.Open(kind, link =>
    {
        FtDevice[] interfaces = BridgeSearch.Find(kind, FtdiLibrary.Devices(kind));
        return kind == BridgeKind.Ft232h ? OverFt232h(link, interfaces[0]) : OverFt4222(link, interfaces[1]);
    });

    public void Transfer(byte[] write, byte[] read, int readOffset, int count)
    {
        // The bindings would ask an FT232H for 65,536 bytes.
        if (count != 0)
        {
            _link.Use(() => _spi.TransferFullDuplex(write.AsSpan(0, count), read.AsSpan(readOffset, count)));
        }
    }

    /// <summary>Never sleeps, since the shortest sleep can outlast a frame.</summary>
    public bool WaitForLow(int timeoutMilliseconds)
    {
        long start = _link.Time.GetTimestamp();
        bool isLastLook;
        do
        {
            isLastLook = _link.Time.GetElapsedTime(start).TotalMilliseconds >= timeoutMilliseconds;
            if (_link.Use(_dataReady.Read) == PinValue.Low)
            {
                return true;
            }
        }
        while (!isLastLook);

        return false;
    }

    public void Dispose() => _link.Dispose();

    private static ConverterBridge OverFt232h(BridgeLink link, FtDevice found)
    {
        Ft232HDevice board = link.Own(new Ft232HDevice(found));
        GpioController pins = link.Own(board.CreateGpioController());
        SpiDevice spi = link.Own(new Ft232hModeOneSpi(pins, board.CreateSpiDevice));
        return new ConverterBridge(link, spi, pins.OpenPin(Ft232hDataReady, PinMode.Input));
    }

    /// <summary>SPI is on the chip's first USB interface, which the bindings find, and GPIO on its second.</summary>
    private static ConverterBridge OverFt4222(BridgeLink link, FtDevice second)
    {
        SpiDevice spi = link.Own(new Ft4222Spi(
            new SpiConnectionSettings(0, Ft4222SelectSs0) { Mode = SpiMode.Mode1, ClockFrequency = Ft4222ClockHz }));
        GpioController pins = link.Own(link.Own(new Ft4222Device(second)).CreateGpioController());
        return new ConverterBridge(link, spi, pins.OpenPin(Ft4222DataReady, PinMode.Input));
    }
}
