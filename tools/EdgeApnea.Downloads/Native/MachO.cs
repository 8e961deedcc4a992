using System.Runtime.InteropServices;
using System.Security.Cryptography;
using static System.Buffers.Binary.BinaryPrimitives;

namespace EdgeApnea.Downloads;

/// <summary>The binaries of macOS. The names are those of Apple's loader.h, fat.h and cs_blobs.h.</summary>
internal static class MachO
{
    private const int CpuType = 4, CommandCount = 16, HeaderBytes = 32, X64 = 0x01000007, Arm64 = 0x0100000C;
    private const int LoadDylib = 0xC, CodeSignature = 0x1D, BuildVersion = 0x32;
    private const uint CodeDirectory = 0xFADE0C02;
    private const byte HashTypeSha256 = 2;

    /// <summary>Its part for Arm64, or else its first.</summary>
    public static NativeBinary ReadUniversal(byte[] file)
    {
        const int Count = 4, FirstPart = 8, PartBytes = 20, Offset = 8, Size = 12;
        byte[][] parts = [.. file.Skip(FirstPart).Chunk(PartBytes).Take(Big(file, Count))];
        byte[] part = parts.FirstOrDefault(part => Big(part, 0) == Arm64, parts[0]);
        return Read(file.AsSpan(Big(part, Offset), Big(part, Size)));
    }

    public static NativeBinary Read(ReadOnlySpan<byte> file)
    {
        const int CommandSize = 4, NameOffset = 8, DataOffset = 8, DataSize = 12, MinimumOs = 12;
        List<string> imports = [];
        Version? oldest = null;
        bool isSealed = false;
        ReadOnlySpan<byte> command = file[HeaderBytes..];
        for (int i = 0; i < Little(file, CommandCount); i++, command = command[Little(command, CommandSize)..])
        {
            switch (Little(command, 0))
            {
                case LoadDylib:
                    imports.Add(NativeBinary.NameAt(command[Little(command, NameOffset)..]));
                    break;
                case BuildVersion:
                    oldest = new(Little(command, MinimumOs) >> 16, (Little(command, MinimumOs) >> 8) & 0xFF);
                    break;
                case CodeSignature:
                    int start = Little(command, DataOffset);
                    isSealed = start + Little(command, DataSize) == file.Length && Signs(file[start..], file[..start]);
                    break;
            }
        }

        Architecture? processor =
            Little(file, CpuType) switch { X64 => Architecture.X64, Arm64 => Architecture.Arm64, _ => null };
        return new(BinaryFormat.MachO, processor, imports) { Oldest = oldest, IsSealed = isSealed };
    }

    private static bool Signs(ReadOnlySpan<byte> signature, ReadOnlySpan<byte> code)
    {
        const int Count = 8, FirstOffset = 16, IndexBytes = 8, HashType = 37;
        for (int i = 0; i < Big(signature, Count); i++)
        {
            ReadOnlySpan<byte> blob = signature[Big(signature, FirstOffset + i * IndexBytes)..];
            if (ReadUInt32BigEndian(blob) == CodeDirectory && blob[HashType] == HashTypeSha256)
            {
                return HasEveryPage(blob, code);
            }
        }

        return false;
    }

    private static bool HasEveryPage(ReadOnlySpan<byte> directory, ReadOnlySpan<byte> code)
    {
        const int HashOffset = 16, CodeLimit = 32, PageSizeLog2 = 39;
        ReadOnlySpan<byte> hashes = directory[Big(directory, HashOffset)..];
        int page = 1 << directory[PageSizeLog2];
        bool fits = Big(directory, CodeLimit) == code.Length;
        for (int start = 0; fits && start < code.Length; start += page, hashes = hashes[SHA256.HashSizeInBytes..])
        {
            fits = hashes.StartsWith(SHA256.HashData(code[start..Math.Min(start + page, code.Length)]));
        }

        return fits;
    }

    private static int Little(ReadOnlySpan<byte> bytes, int offset) => ReadInt32LittleEndian(bytes[offset..]);

    private static int Big(ReadOnlySpan<byte> bytes, int offset) => ReadInt32BigEndian(bytes[offset..]);
}
