using System;

namespace EdgeApnea.Protocol;

/// <summary>
/// A polynomial in the data's 32-bit words, modulo the largest prime under 2^32. Like CRC-32 it misses one random
/// error in 2^32, but it takes four bytes a step: a table-driven CRC of the raw samples would by itself use all the
/// instructions that the summariser leaves.
/// </summary>
internal static class Checksum
{
    private const long Modulus = 4_294_967_291;

    /// <summary>Under 2^30, so that no step overflows.</summary>
    private const long Multiplier = 663_608_943;

    public static int Of(byte[] bytes, int offset, int count)
    {
        // Starting from the count gives runs of zeros a checksum that is not zero.
        long sum = count;
        int end = offset + count;
        int wordsEnd = end - (count & 3);
        for (int i = offset; i < wordsEnd; i += 4)
        {
            sum = (sum * Multiplier + BitConverter.ToInt32(bytes, i)) % Modulus;
        }

        for (int i = wordsEnd; i < end; i++)
        {
            sum = (sum * Multiplier + bytes[i]) % Modulus;
        }

        // Without a last step, a change to the last word and the same change to the checksum would cancel.
        sum = sum * Multiplier % Modulus;
        return (int)(sum < 0 ? sum + Modulus : sum);
    }
}
