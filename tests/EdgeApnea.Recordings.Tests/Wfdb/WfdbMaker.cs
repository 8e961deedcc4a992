using System.Text;

namespace EdgeApnea.Recordings.Tests;

/// <summary>Makes the binary files of a WFDB record.</summary>
internal static class WfdbMaker
{
    public const int Normal = 1;
    public const int Artefact = 16;
    public const int Comment = 22;

    public static readonly byte[] End = [0, 0];

    public static byte[] Format16(params short[] samples) => [.. samples.SelectMany(BitConverter.GetBytes)];

    /// <summary>Any format but 8, with a last group that is filled up with zeros.</summary>
    public static byte[] Pack(int format, IEnumerable<int> samples) =>
        [.. samples.Chunk(format == 212 ? 2 : format > 300 ? 3 : 1).SelectMany(group => PackGroup(format, group))];

    /// <param name="step">Samples since the annotation before; under 1,024.</param>
    public static byte[] Mark(int code, int step) => BitConverter.GetBytes((ushort)(code << 10 | step));

    public static byte[] Skip(int samples) => [.. Mark(59, 0), .. Format16((short)(samples >> 16), (short)samples)];

    public static byte[] Note(string text) =>
        [.. Mark(63, text.Length), .. Encoding.Latin1.GetBytes(text), .. new byte[text.Length % 2]];

    private static IEnumerable<byte> PackGroup(int format, int[] group)
    {
        (int a, int b, int c) = (group[0], group.ElementAtOrDefault(1), group.ElementAtOrDefault(2));
        (int word, int bytes) = format switch
        {
            80 => (a + 128, 1),
            160 => (a + 32_768, 2),
            61 => ((a >> 8 & 0xFF) | a << 8, 2),
            212 => ((a & 0xFFF) | (b & 0xF00) << 4 | b << 16, 3),
            310 => ((a & 0x3FF) << 1 | (c & 0x1F) << 11 | (b & 0x3FF) << 17 | (c >> 5 & 0x1F) << 27, 4),
            311 => ((a & 0x3FF) | (b & 0x3FF) << 10 | (c & 0x3FF) << 20, 4),
            _ => (a, format / 8),
        };
        return BitConverter.GetBytes(word).Take(bytes);
    }
}
