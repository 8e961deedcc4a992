using System.Security.Cryptography;
using System.Text;

namespace EdgeApnea.Documents.Fhir;

/// <summary>UUIDs that follow from what they name: version 8 of RFC 9562, over SHA-256.</summary>
internal static class Uuid
{
    public static string UrnOf(params string[] parts)
    {
        // The lengths keep ("ab", "c") apart from ("a", "bc").
        string name = string.Concat(parts.Select(part => $"{part.Length}:{part}"));
        Span<byte> bytes = SHA256.HashData(Encoding.UTF8.GetBytes(name)).AsSpan(0, 16);
        bytes[6] = (byte)(bytes[6] & 0x0F | 0x80);
        bytes[8] = (byte)(bytes[8] & 0x3F | 0x80);
        return $"urn:uuid:{new Guid(bytes, bigEndian: true)}";
    }
}
