using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using static System.Buffers.Binary.BinaryPrimitives;

namespace EdgeApnea.Downloads;

/// <summary>Linux's binaries. The names are those of elf.h.</summary>
internal static partial class Elf
{
    private const int Machine = 18, SectionsOffset = 40, SectionCount = 60;
    private const int SectionBytes = 64, SectionType = 4, SectionOffset = 24, SectionSize = 32, SectionLink = 40;
    private const int DynamicSection = 6, DynamicBytes = 16, Needed = 1;

    public static NativeBinary Read(byte[] file)
    {
        Architecture? processor = ReadUInt16LittleEndian(file.AsSpan(Machine)) switch
        {
            62 => Architecture.X64,
            183 => Architecture.Arm64,
            _ => null,
        };
        if (processor is null)
        {
            return new(BinaryFormat.Elf, processor, []);
        }

        byte[][] sections =
        [
            .. Part(file, file.AsSpan(SectionsOffset), ReadUInt16LittleEndian(file.AsSpan(SectionCount)) * SectionBytes)
                .Chunk(SectionBytes),
        ];
        byte[] dynamic = sections.Single(row => ReadInt32LittleEndian(row.AsSpan(SectionType)) == DynamicSection);
        byte[] names = Contents(file, sections[ReadInt32LittleEndian(dynamic.AsSpan(SectionLink))]);
        string[] imports =
        [
            .. Contents(file, dynamic).Chunk(DynamicBytes)
                .Where(entry => ReadInt64LittleEndian(entry) == Needed)
                .Select(entry => NativeBinary.NameAt(names.AsSpan(ReadInt32LittleEndian(entry.AsSpan(sizeof(long)))))),
        ];
        return new(BinaryFormat.Elf, processor, imports)
        {
            Oldest = GlibcVersion().Matches(Encoding.ASCII.GetString(names)).Max(name => Version.Parse(name.Value)),
        };
    }

    private static byte[] Contents(byte[] file, byte[] section) =>
        Part(file, section.AsSpan(SectionOffset), ReadInt32LittleEndian(section.AsSpan(SectionSize)));

    private static byte[] Part(byte[] file, ReadOnlySpan<byte> offset, int length) =>
        file.AsSpan(ReadInt32LittleEndian(offset), length).ToArray();

    [GeneratedRegex(@"(?<=GLIBC_)\d+\.\d+")]
    private static partial Regex GlibcVersion();
}
