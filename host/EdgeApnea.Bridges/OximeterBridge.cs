using System.Device.I2c;
using EdgeApnea.Drivers;
using Iot.Device.Ft232H;
using Iot.Device.FtCommon;

namespace EdgeApnea.Bridges;

/// <summary>
/// A MAX30102's I2C over a USB bridge, for one thread. A byte that is not acknowledged gives false, and every other
/// failure is an <see cref="IOException"/> of one line.
/// </summary>
public sealed class OximeterBridge : II2cDevice, IDisposable
{
    private readonly BridgeLink _link;
    private readonly I2cDevice _i2c;

    internal OximeterBridge(BridgeLink link, I2cDevice i2c) => (_link, _i2c) = (link, i2c);

    /// <summary>An FT232H has SCL on AD0, and SDA on both AD1 and AD2. Neither bridge pulls the lines up.</summary>
    /// <exception cref="IOException">FTDI's library is missing, or there is not exactly one free bridge.</exception>
    public static OximeterBridge Open(BridgeKind kind) => BridgeLink.Open(kind, link =>
    {
        FtDevice found = BridgeSearch.Find(kind, FtdiLibrary.Devices(kind))[0];
        var settings = new I2cConnectionSettings(0, Max30102.Address);
        I2cDevice i2c = kind == BridgeKind.Ft232h
            ? link.Own(new Ft232HDevice(found)).CreateI2cDevice(settings)
            : Ft4222I2cDevice.Open(found.LocId, settings);
        return new OximeterBridge(link, link.Own(i2c));
    });

    public bool Write(byte[] write, int count) => IsAcknowledged(() => _i2c.Write(write.AsSpan(0, count)));

    /// <summary>On an FT232H a stop and a start stand for the repeated start, which the bindings lack.</summary>
    public bool WriteRead(byte[] write, int writeCount, byte[] read, int readCount) =>
        IsAcknowledged(() => _i2c.WriteRead(write.AsSpan(0, writeCount), read.AsSpan(0, readCount)));

    public void Dispose() => _link.Dispose();

    /// <summary>Only its words tell the FT232H's missing acknowledgement from a failure of USB.</summary>
    private static bool IsRefusal(IOException error) =>
        error is NoAcknowledgeException
        || error.Message.StartsWith("Error writing device", StringComparison.Ordinal)
        || error.Message.StartsWith("Error reading device", StringComparison.Ordinal);

    private bool IsAcknowledged(Action transfer) => _link.Use(() =>
    {
        try
        {
            transfer();
            return true;
        }
        catch (IOException error) when (IsRefusal(error))
        {
            return false;
        }
    });
}
