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

    /// <param name="step">Samples since the annotation before; under 1,024.</param>
    public static byte[] Mark(int code, int step) => BitConverter.GetBytes((ushort)(code << 10 | step));

    public static byte[] Skip(int samples) => [.. Mark(59, 0), .. Format16((short)(samples >> 16), (short)samples)];

    public static byte[] Note(string text) =>
        [.. Mark(63, text.Length), .. Encoding.Latin1.GetBytes(text), .. new byte[text.Length % 2]];
}
