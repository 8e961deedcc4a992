using System.Device.I2c;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace EdgeApnea.Bridges;

/// <summary>
/// One I2C address on an FT4222, through LibFT4222 itself. The bindings never ask for the controller's status, which is
/// where a missing acknowledgement shows, and have no repeated start.
/// </summary>
internal sealed class Ft4222I2cDevice : I2cDevice
{
    private const uint OpenByLocation = 4;
    private const uint ClockKilohertz = 400;

    private const byte Start = 0x02;
    private const byte RepeatedStart = 0x03;
    private const byte Stop = 0x04;

    private const byte StatusBusy = 0x01;

    /// <summary>An error, no acknowledgement of the address or of data, or lost arbitration.</summary>
    private const byte StatusFailed = 0x1E;

    /// <summary>A full FIFO takes 5 ms, so a controller that is still busy has a line held low.</summary>
    private static readonly TimeSpan LongestTransfer = TimeSpan.FromMilliseconds(100);

    private nint _handle;

    private Ft4222I2cDevice(nint handle, I2cConnectionSettings settings) =>
        (_handle, ConnectionSettings) = (handle, settings);

    public override I2cConnectionSettings ConnectionSettings { get; }

    private ushort Address => (ushort)ConnectionSettings.DeviceAddress;

    /// <param name="location">Of the chip's first interface.</param>
    public static Ft4222I2cDevice Open(uint location, I2cConnectionSettings settings)
    {
        Require(FT_OpenEx(location, OpenByLocation, out nint handle));
        try
        {
            Require(FT4222_I2CMaster_Init(handle, ClockKilohertz));
            return new Ft4222I2cDevice(handle, settings);
        }
        catch
        {
            _ = FT_Close(handle);
            throw;
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer) => Finish(Send(buffer, Start | Stop));

    public override void Read(Span<byte> buffer) => Finish(Receive(buffer, Start | Stop));

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
        Finish(Send(writeBuffer, Start) && Receive(readBuffer, RepeatedStart | Stop));

    protected override void Dispose(bool disposing)
    {
        if (_handle != 0)
        {
            // These fail once the bridge is unplugged, and then there is nothing to put right.
            _ = FT4222_UnInitialize(_handle);
            _ = FT_Close(_handle);
            _handle = 0;
        }

        base.Dispose(disposing);
    }

    private static void Require(int status)
    {
        if (status != 0)
        {
            throw new IOException($"LibFT4222 gave status {status}");
        }
    }

    private bool Send(ReadOnlySpan<byte> bytes, byte conditions) =>
        FT4222_I2CMaster_WriteEx(
            _handle, Address, conditions, in MemoryMarshal.GetReference(bytes), (ushort)bytes.Length, out ushort sent)
            == 0
        && sent == bytes.Length;

    private bool Receive(Span<byte> bytes, byte conditions) =>
        FT4222_I2CMaster_ReadEx(
            _handle, Address, conditions, ref MemoryMarshal.GetReference(bytes), (ushort)bytes.Length, out ushort read)
            == 0
        && read == bytes.Length;

    /// <summary>If the bridge still gives its status, a transfer that fell short did so on the bus.</summary>
    private void Finish(bool isWhole)
    {
        long start = Stopwatch.GetTimestamp();
        byte status;
        do
        {
            Require(FT4222_I2CMaster_GetStatus(_handle, out status));
        }
        while ((status & StatusBusy) != 0 && Stopwatch.GetElapsedTime(start) < LongestTransfer);

        if (!isWhole || (status & (StatusBusy | StatusFailed)) != 0)
        {
            Require(FT4222_I2CMaster_Reset(_handle));
            throw new NoAcknowledgeException();
        }
    }

    [DllImport(FtdiLibrary.D2xx)]
    private static extern int FT_OpenEx(nuint location, uint how, out nint handle);

    [DllImport(FtdiLibrary.D2xx)]
    private static extern int FT_Close(nint handle);

    [DllImport(FtdiLibrary.Ft4222, CallingConvention = CallingConvention.Cdecl)]
    private static extern int FT4222_UnInitialize(nint handle);

    [DllImport(FtdiLibrary.Ft4222, CallingConvention = CallingConvention.Cdecl)]
    private static extern int FT4222_I2CMaster_Init(nint handle, uint kilohertz);

    [DllImport(FtdiLibrary.Ft4222, CallingConvention = CallingConvention.Cdecl)]
    private static extern int FT4222_I2CMaster_WriteEx(
        nint handle, ushort address, byte conditions, in byte bytes, ushort count, out ushort sent);

    [DllImport(FtdiLibrary.Ft4222, CallingConvention = CallingConvention.Cdecl)]
    private static extern int FT4222_I2CMaster_ReadEx(
        nint handle, ushort address, byte conditions, ref byte bytes, ushort count, out ushort read);

    [DllImport(FtdiLibrary.Ft4222, CallingConvention = CallingConvention.Cdecl)]
    private static extern int FT4222_I2CMaster_GetStatus(nint handle, out byte status);

    [DllImport(FtdiLibrary.Ft4222, CallingConvention = CallingConvention.Cdecl)]
    private static extern int FT4222_I2CMaster_Reset(nint handle);
}
