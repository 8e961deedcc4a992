using System.Text;
using System.Text.RegularExpressions;

namespace EdgeApnea.Esp32.Tests;

/// <summary>The two halves of the interop meet only in a runtime image, so these compare their text.</summary>
public sealed partial class InteropTests
{
    private const string Assembly = "EdgeApnea.Native";

    private static readonly string Managed = Read("firmware/native/managed/Acquisition.cs");
    private static readonly string Native = Read("firmware/native/esp32/interop.cpp");

    private static readonly Dictionary<string, string> TypeNames = new()
    {
        ["void"] = "VOID",
        ["bool"] = "BOOLEAN",
        ["int"] = "I4",
        ["long"] = "I8",
        ["byte[]"] = "SZARRAY_U1",
        ["int[]"] = "SZARRAY_I4",
    };

    [Fact]
    public void The_native_table_lists_the_managed_methods_in_order()
    {
        string[] table = Table().Match(Native).Groups[1].Value
            .Replace("once_open<", "").Replace(">", "")
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

        Assert.NotEmpty(table);
        Assert.Equal(Declaration().Matches(Managed).Select(method => method.Groups["name"].Value), table);
    }

    /// <summary>The interpreter skips an assembly with another checksum, and the program cannot start.</summary>
    [Fact]
    public void The_native_half_has_the_checksum_that_the_metadata_processor_gives_the_managed_one()
    {
        IEnumerable<string> signatures =
            from method in Declaration().Matches(Managed)
            let types = method.Groups["type"].Captures.Select(type => TypeNames[type.Value])
            select $"{method.Groups["name"]}___STATIC__{string.Join("__", types)}";

        // It sums the assembly, the class and the signature of each method, but for the first only the signature.
        uint checksum = Crc(string.Join($"{Assembly}EdgeApnea_Native_Acquisition", signatures));

        Assert.Contains($"\"{Assembly}\",\n    0x{checksum:X8},", Native);
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    /// <summary>CRC-32 from the top bit down, from 0 and with no last inversion.</summary>
    private static uint Crc(string text)
    {
        uint crc = 0;
        foreach (byte next in Encoding.ASCII.GetBytes(text))
        {
            crc ^= (uint)next << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ (crc >> 31 == 0 ? 0 : 0x04C11DB7u);
            }
        }

        return crc;
    }

    [GeneratedRegex(@"static extern (?<type>\S+) (?<name>\w+)\((\s*(?<type>\S+) \w+,?)*\);")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"> methods\{([^}]*)\}")]
    private static partial Regex Table();
}
