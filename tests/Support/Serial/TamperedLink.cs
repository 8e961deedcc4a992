using EdgeApnea.Protocol;

namespace EdgeApnea.Testing;

/// <summary>Passes on what is written, changed as the test likes.</summary>
internal sealed class TamperedLink(ILink link, Func<byte[], byte[]> tamper) : ILink
{
    /// <summary>
    /// Drops, changes or repeats one byte in so many, and now and then drops, repeats or delays a message.
    /// </summary>
    public static Func<byte[], byte[]> Noise(int seed, int bytesPerFault)
    {
        var random = new Random(seed);
        byte[] previous = [];
        return message =>
        {
            byte[] sent = random.Next(30) switch
            {
                0 => [],
                1 => [.. message, .. message],
                2 => [.. previous, .. message],
                3 => [.. message, .. previous],
                _ => message,
            };
            previous = message;
            return [.. sent.SelectMany(Spoil)];
        };

        byte[] Spoil(byte value) => random.Next(3 * bytesPerFault) switch
        {
            0 => [],
            1 => [value, value],
            2 => [(byte)random.Next(256)],
            _ => [value],
        };
    }

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds) =>
        link.Read(buffer, offset, count, waitMilliseconds);

    public void Write(byte[] buffer, int offset, int count)
    {
        byte[] bytes = tamper(buffer[offset..(offset + count)]);
        link.Write(bytes, 0, bytes.Length);
    }
}
