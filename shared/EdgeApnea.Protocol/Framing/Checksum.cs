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

    /// <summary>The negative one of its residues, which is small enough that a double step cannot overflow.</summary>
    private const long MultiplierSquared = Multiplier * Multiplier % Modulus - Modulus;

    public static int Of(byte[] bytes, int offset, int count)
    {
        // Starting from the count gives runs of zeros a checksum that is not zero.
        long sum = count;
        int end = offset + count;
        int i = offset;
        for (int pairsEnd = end - (count & 7); i < pairsEnd; i += 8)
        {
            sum = (sum * MultiplierSquared
                + BitConverter.ToInt32(bytes, i) * Multiplier
                + BitConverter.ToInt32(bytes, i + 4)) % Modulus;
        }

        if (end - i >= 4)
        {
            sum = (sum * Multiplier + BitConverter.ToInt32(bytes, i)) % Modulus;
            i += 4;
        }

        for (; i < end; i++)
        {
            sum = (sum * Multiplier + bytes[i]) % Modulus;
        }

        // Without a last step, a change to the last word and the same change to the checksum would cancel.
        sum = sum * Multiplier % Modulus;
        return (int)(sum < 0 ? sum + Modulus : sum);
    }
}
