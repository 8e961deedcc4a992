using System.Buffers;
using System.Text;
using System.Text.Unicode;
using EdgeApnea.Formats.Files;

namespace EdgeApnea.Formats.Csv;

/// <summary>Opens a CSV file as text, whatever its encoding, if it is of a size that a recording can have.</summary>
internal static class CsvText
{
    public const int MostMegabytes = 100;

    /// <summary>More than a row for each second, or each heartbeat, of a week.</summary>
    public const int MostLines = 1_000_000;

    private const int BlockBytes = 1 << 16;

    /// <summary>As it is stored, and so not unpacked.</summary>
    public static StreamReader Open(string path)
    {
        using var input = new InputFile(path, unpacks: false);
        return Open(input);
    }

    public static StreamReader Open(InputFile input)
    {
        if (!input.MayHoldManyNights && input.Length > MostMegabytes * 1_000_000L)
        {
            throw new RecordingException(
                input.Path,
                $"it has {input.Length / 1e6:F0} MB, and a CSV file may have {MostMegabytes}. Export one night.");
        }

        Encoding encoding = Survey(input);
        return new StreamReader(input.OpenStream(), encoding, detectEncodingFromByteOrderMarks: true, BlockBytes);
    }

    /// <summary>False for a file past a limit too.</summary>
    public static bool IsText(InputFile input)
    {
        try
        {
            return Head(input) != "";
        }
        catch (RecordingException)
        {
            return false;
        }
    }

    /// <summary>The start of the text: enough to show a line that is too long.</summary>
    public static string Head(InputFile input)
    {
        using StreamReader text = Open(input);
        char[] buffer = new char[2 * CsvSplitter.LongestRow];
        int length = text.ReadBlock(buffer);
        int controls = 0;
        foreach (char letter in buffer.AsSpan(0, length).TrimEnd('\0'))
        {
            controls += letter is < '\t' or (> '\r' and < ' ') ? 1 : 0;
        }

        return controls <= 8 + length / 20
            ? new string(buffer, 0, length)
            : throw new RecordingException(input.Path, "this is not text, so it is no CSV file. Export it again.");
    }

    /// <summary>What may part the text's cells, best first: what a "sep=" line names, and the comma last.</summary>
    public static char[] Separators(string text)
    {
        string declared = text.AsSpan().TrimStart('"') is ['s', 'e', 'p', '=', var mark, ..] ? $"{mark}" : "";
        return (declared + "\t;|,").Where(text.Contains).ToArray();
    }

    /// <summary>Finds the encoding, and holds a long file to the limit of lines.</summary>
    private static Encoding Survey(InputFile input)
    {
        using Stream stream = input.OpenStream();
        using IMemoryOwner<byte> buffer = MemoryPool<byte>.Shared.Rent(BlockBytes);
        Span<byte> block = Next();
        Encoding encoding = EncodingOf(input.Path, block);
        bool mayBeTooLong = !input.MayHoldManyNights && input.Length > MostLines;
        for ((int feeds, int returns) = (0, 0); mayBeTooLong && !block.IsEmpty; block = Next())
        {
            (feeds, returns) = (feeds + block.Count((byte)'\n'), returns + block.Count((byte)'\r'));
            if (Math.Max(feeds, returns) > MostLines)
            {
                throw new RecordingException(
                    input.Path, $"it has more than the {MostLines:N0} lines that can be read. Export one night.");
            }
        }

        return encoding;

        Span<byte> Next() =>
            buffer.Memory.Span[..stream.ReadAtLeast(buffer.Memory.Span, BlockBytes, throwOnEndOfStream: false)];
    }

    /// <summary>For a file with no byte-order mark. Half the bytes of a table in UTF-16 are zeros.</summary>
    private static Encoding EncodingOf(string path, ReadOnlySpan<byte> head)
    {
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new RecordingException(
                path, "this is a workbook or an archive, not text. Open it, and save the table as CSV.");
        }

        return head switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, ..] => Encoding.BigEndianUnicode,
            _ when IsUtf8(head) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
    }

    private static bool IsUtf8(ReadOnlySpan<byte> head) =>
        Ascii.IsValid(head)
        || Utf8.ToUtf16(head, new char[head.Length], out _, out _, replaceInvalidSequences: false, isFinalBlock: false)
            != OperationStatus.InvalidData;
}
