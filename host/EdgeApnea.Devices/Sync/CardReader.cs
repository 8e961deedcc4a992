using System.Globalization;
using System.Text.RegularExpressions;
using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// A wearable's card in a card reader: the logs in its root folder, in any letter case. It is only ever read.
/// </summary>
public sealed partial class CardReader : INightSource
{
    private const int BlockBytes = 1 << 16;

    private readonly Dictionary<(int Night, LogKind Log), FileInfo> _logs = [];

    private CardReader(string folder)
    {
        Name = folder;

        // Where a copy of a card has one name in two cases, the longer file wins.
        IEnumerable<FileInfo> files = new DirectoryInfo(folder).EnumerateFiles();
        foreach (FileInfo file in files.Where(file => LogName().IsMatch(file.Name)).OrderBy(LengthOf))
        {
            GroupCollection name = LogName().Match(file.Name).Groups;
            int night = int.Parse(name["night"].ValueSpan, CultureInfo.InvariantCulture);
            _logs[(night, name["raw"].Success ? LogKind.Raw : LogKind.Summary)] = file;
        }
    }

    public string Name { get; }

    public int RecordingNight => 0;

    /// <summary>Lists the folder once, now.</summary>
    /// <exception cref="IOException">There is no such folder.</exception>
    public static CardReader Open(string folder) => Directory.Exists(folder)
        ? new CardReader(folder)
        : throw new IOException(
            $"{folder}: {(File.Exists(folder) ? "this is a file" : "there is no such folder")}. "
            + "Put the card in the reader, and give its root folder.");

    public IReadOnlyList<NightEntry> ListNights() =>
    [
        .. _logs.Keys.Select(log => log.Night).Distinct().Order()
            .Select(night => new NightEntry(night, LengthOf(night, LogKind.Summary), LengthOf(night, LogKind.Raw))),
    ];

    public void Copy(LogRange range, Stream target, Action<int>? copied = null, CancellationToken cancel = default)
    {
        byte[] block = new byte[Math.Min(range.Length, BlockBytes)];
        while (range.Length > 0)
        {
            cancel.ThrowIfCancellationRequested();
            int count = Read(range.Take(BlockBytes), block);
            target.Write(block, 0, count);
            copied?.Invoke(count);
            range = range.Skip(count);
        }
    }

    [GeneratedRegex(@"^(?!0{8})(?<night>[0-9]{8})\.(SUM|(?<raw>RAW))\z", RegexOptions.IgnoreCase)]
    private static partial Regex LogName();

    /// <summary>It follows symbolic links, and takes one that leads nowhere as empty.</summary>
    private static int LengthOf(FileInfo? file) =>
        (file?.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true } found
            ? (int)Math.Min(found.Length, int.MaxValue)
            : 0;

    private int LengthOf(int night, LogKind log) => LengthOf(_logs.GetValueOrDefault((night, log)));

    private int Read(LogRange range, byte[] block)
    {
        string path = Path.Combine(Name, _logs[(range.Night, range.Log)].Name);
        try
        {
            using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            int count = RandomAccess.Read(file, block.AsSpan(0, range.Length), range.Offset);
            return count > 0 ? count : throw new EndOfStreamException();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"{path}: the file cannot be read at byte {range.Offset}. Put the card in afresh, and sync again.",
                failure);
        }
    }
}
