using System.Device.Spi;
using EdgeApnea.Drivers;

namespace EdgeApnea.Bridges.Tests;

internal sealed class FakeSpi(FakeUsb usb, ISpiDevice chip) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Assert.Equal(writeBuffer.Length, readBuffer.Length);
        usb.Exchange();
        usb.Events.Add($"{writeBuffer.Length} bytes");
        byte[] reply = new byte[readBuffer.Length];
        chip.Transfer(writeBuffer.ToArray(), reply, 0, reply.Length);
        reply.CopyTo(readBuffer);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void Write(ReadOnlySpan<byte> buffer) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        usb.Events.Add("SPI closed");
        base.Dispose(disposing);
    }
}
