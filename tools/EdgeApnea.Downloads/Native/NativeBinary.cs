using System.Runtime.InteropServices;
using System.Text;

namespace EdgeApnea.Downloads;

internal enum BinaryFormat
{
    Elf,
    Pe,
    MachO,
}

/// <summary>What a program or library of machine code asks of the system that loads it.</summary>
/// <param name="Processor">Null for any but x64 and Arm64.</param>
/// <param name="Imports">The libraries without which it does not load.</param>
internal sealed record NativeBinary(BinaryFormat Format, Architecture? Processor, IReadOnlyList<string> Imports)
{
    /// <summary>The oldest glibc or macOS that it loads on, if it says.</summary>
    public Version? Oldest { get; init; }

    /// <summary>For Mach-O only: whether it has a signature, if only ad hoc, that fits all its bytes.</summary>
    public bool IsSealed { get; init; }

    /// <summary>Null for a .NET assembly, and for any file that holds no code.</summary>
    public static NativeBinary? Read(byte[] file) => file switch
    {
        [0x7F, (byte)'E', (byte)'L', (byte)'F', ..] => Elf.Read(file),
        [(byte)'M', (byte)'Z', ..] => Pe.Read(file),
        [0xCF, 0xFA, 0xED, 0xFE, ..] => MachO.Read(file),
        [0xCA, 0xFE, 0xBA, 0xBE, ..] => MachO.ReadUniversal(file),
        _ => null,
    };

    /// <summary>The C string that the bytes start with.</summary>
    public static string NameAt(ReadOnlySpan<byte> bytes) => Encoding.ASCII.GetString(bytes[..bytes.IndexOf((byte)0)]);
}
