// nanoFramework.System.Device.Spi 1.3.89
namespace System.Device.Spi;

public enum SpiMode { Mode1 = 1 }

public sealed class SpiConnectionSettings
{
    public extern SpiConnectionSettings(int busId, int chipSelectLine);
    public extern SpiMode Mode { set; }
    public extern int ClockFrequency { set; }
}

public class SpiDevice
{
    public static extern SpiDevice Create(SpiConnectionSettings settings);
    public extern void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer);
}
