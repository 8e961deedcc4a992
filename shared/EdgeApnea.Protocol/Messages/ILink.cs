namespace EdgeApnea.Protocol;

/// <summary>One end of a byte stream between a device and a host. It may drop, change and repeat bytes.</summary>
public interface ILink
{
    /// <summary>
    /// Returns as soon as there are any bytes, or with 0 once the wait is over. A wait of 0 only looks.
    /// </summary>
    int Read(byte[] buffer, int offset, int count, int waitMilliseconds);

    /// <summary>
    /// Bytes that the other end does not take are dropped in the end, so that it never blocks for good.
    /// </summary>
    void Write(byte[] buffer, int offset, int count);
}
