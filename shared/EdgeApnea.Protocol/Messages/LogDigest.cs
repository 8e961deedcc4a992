namespace EdgeApnea.Protocol;

/// <summary>Lets a host check its copy of a log against the card, without fetching it again.</summary>
public static class LogDigest
{
    /// <summary>The most that one request may cover, so that a device answers soon.</summary>
    public const int MaxBytes = 32_768;

    private const int BlockBytes = 2_048;

    /// <summary>Of the next <paramref name="length"/> bytes. False when the source has fewer.</summary>
    public static bool TryTake(ByteSource source, int length, out int digest)
    {
        // Each block's checksum covers the one before it, in the block's first four bytes.
        byte[] block = new byte[Frame.ChecksumBytes + BlockBytes];
        for (digest = 0; length > 0; length -= BlockBytes)
        {
            int end = Frame.ChecksumBytes + (length < BlockBytes ? length : BlockBytes);
            for (int at = Frame.ChecksumBytes; at < end;)
            {
                int count = source(block, at, end - at);
                if (count == 0)
                {
                    return false;
                }

                at += count;
            }

            for (int i = 0; i < Frame.ChecksumBytes; i++)
            {
                block[i] = (byte)(digest >> (8 * i));
            }

            digest = Checksum.Of(block, 0, end);
        }

        return true;
    }
}
