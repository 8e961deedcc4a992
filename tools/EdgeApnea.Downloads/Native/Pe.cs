using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using static System.Buffers.Binary.BinaryPrimitives;

namespace EdgeApnea.Downloads;

/// <summary>Windows's binaries.</summary>
internal static class Pe
{
    private const int ImportBytes = 20, ImportName = 12;

    /// <summary>Null for a .NET assembly.</summary>
    public static NativeBinary? Read(byte[] file)
    {
        using var image = new PEReader(ImmutableCollectionsMarshal.AsImmutableArray(file));
        Architecture? processor = image.PEHeaders.CoffHeader.Machine switch
        {
            Machine.Amd64 => Architecture.X64,
            Machine.Arm64 => Architecture.Arm64,
            _ => null,
        };
        return image.HasMetadata ? null : new(BinaryFormat.Pe, processor, [.. Imports(image)]);
    }

    private static IEnumerable<string> Imports(PEReader image)
    {
        DirectoryEntry table = image.PEHeaders.PEHeader!.ImportTableDirectory;
        return image.GetSectionData(table.RelativeVirtualAddress).GetContent(0, table.Size).Chunk(ImportBytes)
            .Select(import => ReadInt32LittleEndian(import.AsSpan(ImportName)))
            .TakeWhile(name => name != 0)
            .Select(name => NativeBinary.NameAt(image.GetSectionData(name).GetContent().AsSpan()));
    }
}
