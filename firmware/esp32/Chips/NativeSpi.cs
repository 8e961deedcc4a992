using System;
using EdgeApnea.Drivers;
using EdgeApnea.Native;

namespace EdgeApnea.Esp32;

/// <summary>The driver's way to the converter when the native reader owns the bus.</summary>
internal sealed class NativeSpi : ISpiDevice
{
    /// <summary>False on a stock image, where the interpreter loads the assembly but has none of its methods.</summary>
    public static bool TryOpen()
    {
        try
        {
            return Acquisition.Open(
                Pins.ConverterClock,
                Pins.ConverterDataIn,
                Pins.ConverterDataOut,
                Pins.ConverterSelect,
                Pins.ConverterReady,
                ConverterBus.ClockHertz);
        }
        catch (NotSupportedException)
        {
            return false;
        }
    }

    public void Transfer(byte[] write, byte[] read, int readOffset, int count)
    {
        if (!Acquisition.Transfer(write, read, readOffset, count))
        {
            throw ConverterBus.Failure();
        }
    }
}
