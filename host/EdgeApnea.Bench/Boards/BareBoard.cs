using EdgeApnea.Bridges;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>A sensor board on this computer's own buses. A bridge reaches one of its chips at a time.</summary>
public sealed class BareBoard : IBoard, IDisposable
{
    private const int MostFrames = 250;

    private readonly Probe _probe;
    private readonly Part _chip;
    private readonly object _bus;

    /// <param name="bus">The SPI device and DRDY pin of an ADS1299, or the I2C device of a MAX30102.</param>
    /// <param name="time">Its clock and its delays.</param>
    internal BareBoard(string serialNumber, object bus, (IClock Clock, IDelay Delay) time)
    {
        var unwired = new Unwired();
        var converter = new Ads1299(bus as ISpiDevice ?? unwired, bus as IInputPin ?? unwired, time.Delay);
        var oximeter = new Max30102(bus as II2cDevice ?? unwired, time.Delay);
        _probe = new Probe(converter, new PolledFrameSource(converter, time.Clock), oximeter, time.Clock);
        (SerialNumber, _bus, _chip) = (serialNumber, bus, bus is II2cDevice ? Part.Oximeter : Part.Converter);
    }

    public string SerialNumber { get; }

    public DeviceSettings Settings { get; } = new();

    public bool IsTethered => true;

    /// <param name="serialNumber">What its reports are kept under, since it has none of its own.</param>
    /// <exception cref="IOException">There is no such bridge, or it cannot be used.</exception>
    public static BareBoard Open(BridgeKind kind, Part chip, string serialNumber)
    {
        var time = new PcTime();
        object bus = chip == Part.Oximeter ? OximeterBridge.Open(kind) : ConverterBridge.Open(kind);
        return new(serialNumber, bus, (time, time));
    }

    public bool Reaches(Part part) => part == _chip;

    public Inspection Inspect(Part part) =>
        part == Part.Oximeter ? _probe.InspectOximeter() : _probe.InspectConverter();

    public void StartProbe(ProbeSetup setup) => _probe.Start(setup, Settings.LedsSwapped, drivesBias: false);

    /// <summary>The chips are read only within this call, so it must come again at once.</summary>
    public ProbeBlock ReadProbe(int firstFrame, int firstLight)
    {
        _probe.Step();
        return _probe.Read(firstFrame, firstLight, MostFrames);
    }

    public void StopProbe() => _probe.Stop();

    public void Dispose() => (_bus as IDisposable)?.Dispose();

    /// <summary>The other chip's buses, which float.</summary>
    private sealed class Unwired : ISpiDevice, IInputPin, II2cDevice
    {
        public void Transfer(byte[] write, byte[] read, int readOffset, int count) =>
            read.AsSpan(readOffset, count).Fill(0xFF);

        public bool WaitForLow(int timeoutMilliseconds) => false;

        public bool Write(byte[] write, int count) => false;

        public bool WriteRead(byte[] write, int writeCount, byte[] read, int readCount) => false;
    }
}
