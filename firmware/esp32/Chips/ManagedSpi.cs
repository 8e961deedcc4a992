using System;
using System.Device.Spi;
using EdgeApnea.Drivers;
using nanoFramework.Hardware.Esp32;

namespace EdgeApnea.Esp32;

/// <summary>The driver's way to the converter on a stock image.</summary>
internal sealed class ManagedSpi : ISpiDevice
{
    private const int Bus = 1;

    private readonly SpiDevice _device;

    public ManagedSpi()
    {
        Configuration.SetPinFunction(Pins.ConverterClock, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(Pins.ConverterDataIn, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(Pins.ConverterDataOut, DeviceFunction.SPI1_MISO);
        _device = SpiDevice.Create(new SpiConnectionSettings(Bus, Pins.ConverterSelect)
        {
            Mode = SpiMode.Mode1,
            ClockFrequency = ConverterBus.ClockHertz,
        });
    }

    public void Transfer(byte[] write, byte[] read, int readOffset, int count)
    {
        try
        {
            _device.TransferFullDuplex(new SpanByte(write, 0, count), new SpanByte(read, readOffset, count));
        }
        catch (Exception)
        {
            throw ConverterBus.Failure();
        }
    }
}
