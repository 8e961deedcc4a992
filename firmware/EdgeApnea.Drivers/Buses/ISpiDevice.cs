namespace EdgeApnea.Drivers;

/// <summary>One chip on an SPI bus.</summary>
public interface ISpiDevice
{
    /// <summary>
    /// With chip select low throughout, sends the first <paramref name="count"/> bytes of <paramref name="write"/>
    /// and stores as many in <paramref name="read"/>, from <paramref name="readOffset"/> on.
    /// </summary>
    void Transfer(byte[] write, byte[] read, int readOffset, int count);
}
