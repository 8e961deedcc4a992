using System;

namespace EdgeApnea.Firmware;

/// <summary>
/// nanoFramework's interpreter shifts, widens and takes remainders by a tag that each value carries, where .NET goes
/// by the instruction. These are the signed forms of those operations, on which the portable code relies.
/// </summary>
internal static class SignedArithmetic
{
    /// <summary>-1,000, least byte first. As an argument, it keeps the compiler from working the sums out.</summary>
    public static byte[] Operand() => [0x18, 0xFC, 0xFF, 0xFF];

    /// <returns>The first operation that goes wrong; empty when none does.</returns>
    public static string FindFault(byte[] bytes)
    {
        int value = BitConverter.ToInt32(bytes, 0);
        return value != -1_000 ? "reading four bytes"
            : ((bytes[2] << 24) | (bytes[1] << 16) | (bytes[0] << 8)) >> 8 != -1_000 ? "extending 24 bits"
            : value >> 4 != -63 ? "shifting 32 bits"
            : ((long)value << 40) >> 44 != -63 ? "shifting 64 bits"
            : ((byte)value - 1_024) >> 4 != -63 ? "shifting what was a byte"
            : (24 - bytes.Length * 256) >> 4 != -63 ? "shifting what was a length"
            : value / 7 != -142 || value % 7 != -6 ? "dividing 32 bits"
            : value * 10_000_000L / 7 != -1_428_571_428 ? "dividing 64 bits"
            : value * 10_000_000L % 4_294_967_291 != -1_410_065_418 ? "a remainder by a constant of 32 bits"
            : (int)(value * 10_000_000L) != -1_410_065_408 ? "narrowing 64 bits"
            : value * 10_000_000 != -1_410_065_408 ? "overflowing 32 bits"
            : value * 10_000_000L >= 3_000_000_000 ? "comparing with a constant of 32 bits"
            : "";
    }
}
