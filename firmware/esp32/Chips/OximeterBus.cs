using System;
using System.Device.I2c;
using EdgeApnea.Drivers;
using nanoFramework.Hardware.Esp32;

namespace EdgeApnea.Esp32;

internal sealed class OximeterBus : II2cDevice
{
    private const int Bus = 1;

    private readonly I2cDevice _device;

    public OximeterBus()
    {
        Configuration.SetPinFunction(Pins.OximeterData, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(Pins.OximeterClock, DeviceFunction.I2C1_CLOCK);
        _device = I2cDevice.Create(new I2cConnectionSettings(Bus, Max30102.Address, I2cBusSpeed.FastMode));
    }

    public bool Write(byte[] write, int count) => IsWhole(_device.Write(new SpanByte(write, 0, count)));

    public bool WriteRead(byte[] write, int writeCount, byte[] read, int readCount) =>
        IsWhole(_device.WriteRead(new SpanByte(write, 0, writeCount), new SpanByte(read, 0, readCount)));

    private static bool IsWhole(I2cTransferResult result) => result.Status == I2cTransferStatus.FullTransfer;
}
