using System;
using System.IO.Ports;
using System.Threading;
using EdgeApnea.Protocol;
using nanoFramework.Hardware.Esp32;

namespace EdgeApnea.Esp32;

/// <summary>
/// The second UART. nanoFramework's debugger takes the chip's own USB port when a PC is on it, and the first UART
/// otherwise.
/// </summary>
internal sealed class Cable : ILink
{
    private const int BaudRate = 115_200;
    private const int BufferBytes = 1_024;
    private const int WriteMilliseconds = 2_000;
    private const int TickMilliseconds = 10;

    private readonly SerialPort _port;

    public Cable()
    {
        Configuration.SetPinFunction(Pins.CableTransmit, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(Pins.CableReceive, DeviceFunction.COM2_RX);
        _port = new SerialPort("COM2", BaudRate) { ReadBufferSize = BufferBytes, WriteTimeout = WriteMilliseconds };
        _port.Open();
    }

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
    {
        // The port's own wait is for the whole count, and ends in an exception.
        for (; _port.BytesToRead == 0 && waitMilliseconds > 0; waitMilliseconds -= TickMilliseconds)
        {
            Thread.Sleep(TickMilliseconds);
        }

        int waiting = _port.BytesToRead;
        return waiting == 0 ? 0 : _port.Read(buffer, offset, waiting < count ? waiting : count);
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            _port.Write(buffer, offset, count);
        }
        catch (TimeoutException)
        {
            // The host asks again for what it misses.
        }
    }
}
