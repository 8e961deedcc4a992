using System.IO.Ports;
using EdgeApnea.Protocol;
using Microsoft.Win32.SafeHandles;

namespace EdgeApnea.Devices;

/// <summary>
/// A serial port, 8N1, for either end of the protocol. It leaves DTR and RTS alone: they are wired to an
/// ESP32's reset and boot pins.
/// </summary>
public sealed class SerialLink : ISerialLink, IDisposable
{
    /// <summary>For a short message to leave a USB bridge, which does not tell when it has.</summary>
    private const int DrainMilliseconds = 20;

    /// <summary>The longest message takes 0.7 s to send.</summary>
    private const int WriteTimeoutMilliseconds = 2_000;

    // The port's worker thread sleeps for a millisecond whenever no read is waiting, which would hold a port with
    // no baud rate of its own, such as native USB, to a few megabytes a second. So several always wait.
    private const int WaitingReads = 8;
    private const int BytesPerRead = 4_096;

    private readonly SerialPort _port;
    private readonly Stream _stream;
    private readonly SafeFileHandle? _lock;
    private readonly Queue<(byte[] Buffer, Task<int> Count)> _reads = new();
    private int _taken;

    private SerialLink(SerialPort port, SafeFileHandle? portLock)
    {
        _port = port;
        _lock = portLock;
        _stream = port.BaseStream;
        for (int i = 0; i < WaitingReads; i++)
        {
            BeginRead(new byte[BytesPerRead]);
        }
    }

    /// <exception cref="DeviceException">The port is missing, busy or forbidden, or is no serial port.</exception>
    public static SerialLink Open(string name)
    {
        SafeFileHandle? portLock = PortLock.Take(name);
        var port = new SerialPort { BaudRate = BaudRates.Standard, WriteTimeout = WriteTimeoutMilliseconds };
        try
        {
            port.PortName = name;
            port.Open();
            return new SerialLink(port, portLock);
        }
        catch (Exception failure) when (IsPortFailure(failure) || failure is ArgumentException)
        {
            port.Dispose();
            portLock?.Dispose();
            throw PortProblem.Of(name, failure);
        }
    }

    /// <summary>The system's serial ports, whatever is on them. None is opened: that can reset a device.</summary>
    public static IReadOnlyList<string> ListPorts() =>
        [.. SerialPort.GetPortNames().Distinct().Order(StringComparer.Ordinal)];

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
    {
        try
        {
            return Take(buffer.AsSpan(offset, count), waitMilliseconds);
        }
        catch (Exception failure) when (IsPortFailure(failure))
        {
            throw Unplugged();
        }
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            _port.Write(buffer, offset, count);
        }
        catch (TimeoutException)
        {
            // Nobody is reading. The protocol takes lost bytes in its stride.
        }
        catch (Exception failure) when (IsPortFailure(failure))
        {
            throw Unplugged();
        }
    }

    public bool TrySetBaudRate(int baudRate)
    {
        Thread.Sleep(DrainMilliseconds);
        try
        {
            _port.BaudRate = baudRate;
            return true;
        }
        catch (Exception failure) when (IsPortFailure(failure) || failure is ArgumentException)
        {
            // If the port has gone, the next read says so.
            return false;
        }
    }

    public void Dispose()
    {
        try
        {
            // The stream goes first: closing the port would wait for unsent bytes, and for ever once it is unplugged.
            _stream.Dispose();
            _port.Dispose();
        }
        catch (IOException)
        {
            // A port that was unplugged cannot be closed in good order, and need not be.
        }

        _lock?.Dispose();
    }

    private static bool IsPortFailure(Exception failure) => failure
        is IOException or UnauthorizedAccessException or InvalidOperationException or OperationCanceledException
        or AggregateException;

    private int Take(Span<byte> target, int waitMilliseconds)
    {
        (byte[] buffer, Task<int> read) = _reads.Peek();
        if (!read.Wait(waitMilliseconds))
        {
            return 0;
        }

        int count = Math.Min(target.Length, read.Result - _taken);
        buffer.AsSpan(_taken, count).CopyTo(target);
        _taken += count;
        if (_taken == read.Result)
        {
            _taken = 0;
            BeginRead(_reads.Dequeue().Buffer);
        }

        return count;
    }

    private void BeginRead(byte[] buffer) => _reads.Enqueue((buffer, _stream.ReadAsync(buffer, 0, buffer.Length)));

    private DeviceException Unplugged() =>
        new(_port.PortName, "the port has gone. Check the cable, and try again.") { LinkFault = LinkFault.PortMissing };
}
