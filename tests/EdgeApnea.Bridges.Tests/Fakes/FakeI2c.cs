using System.Device.I2c;
using EdgeApnea.Drivers;

namespace EdgeApnea.Bridges.Tests;

internal sealed class FakeI2c(FakeUsb usb, II2cDevice chip) : I2cDevice
{
    /// <summary>Thrown by every transfer while it is set.</summary>
    public IOException? Refusal { get; set; }

    public override I2cConnectionSettings ConnectionSettings => throw new NotSupportedException();

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        Address();
        chip.Write(buffer.ToArray(), buffer.Length);
    }

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Address();
        byte[] reply = new byte[readBuffer.Length];
        chip.WriteRead(writeBuffer.ToArray(), writeBuffer.Length, reply, reply.Length);
        reply.CopyTo(readBuffer);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    private void Address()
    {
        usb.Exchange();
        if (Refusal is not null)
        {
            throw Refusal;
        }
    }
}
