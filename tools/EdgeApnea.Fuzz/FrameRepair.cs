using System.Buffers.Binary;

namespace EdgeApnea.Fuzz;

/// <summary>No fuzzer guesses a checksum, so without this every change would stop at the frame parser.</summary>
internal static class FrameRepair
{
    /// <summary>
    /// Gives both checks to each frame from the start. From the first byte that begins no whole frame it leaves the
    /// input as it is, so that damage is fuzzed too.
    /// </summary>
    public static byte[] Apply(byte[] input)
    {
        byte[] bytes = [.. input];
        for (int at = 0; bytes.Length - at >= Frame.OverheadBytes && bytes[at] == Frame.FirstMark;)
        {
            int length = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at + 3));
            if (length > bytes.Length - at - Frame.OverheadBytes)
            {
                break;
            }

            int covered = Frame.HeadBytes + length;
            bytes[at + 5] = (byte)Frame.HeadCheck(bytes[at + 2], length);
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(at + covered), Checksum.Of(bytes, at, covered));
            at += covered + Frame.ChecksumBytes;
        }

        return bytes;
    }
}
