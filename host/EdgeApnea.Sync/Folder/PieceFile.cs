using System.Buffers.Binary;
using System.Security.Cryptography;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;
using Microsoft.Win32.SafeHandles;

namespace EdgeApnea.Sync;

/// <summary>
/// The bytes fetched so far for one night. Each piece goes to the system as it arrives, so a killed program loses
/// none, and has a checksum that covers the night's identity. The file is cut off at the first piece that fails.
/// </summary>
internal sealed class PieceFile : IDisposable
{
    public const int MaxPieceBytes = 1 << 16;

    private const byte Version = 1;

    private const int OffsetAt = 1;
    private const int LengthAt = 5;
    private const int BytesAt = 9;
    private const int HashBytes = SHA256.HashSizeInBytes;

    private readonly string _path;
    private readonly SafeFileHandle _file;
    private readonly byte[] _head;
    private readonly List<LogPiece> _pieces = [];
    private long _end;

    /// <summary>A file of another night or version is begun afresh: all that it held can be fetched again.</summary>
    public PieceFile(string path, Guid identity)
    {
        _path = path;
        _head = [.. "EA-PARTS"u8, Version, 0, .. identity.ToByteArray()];
        _file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        try
        {
            _end = ReadUpTo(0, _head.Length).SequenceEqual(_head) ? _head.Length : 0;
            while (_end > 0 && ReadEntry(_end) is byte[] entry)
            {
                Take(entry);
            }

            RandomAccess.SetLength(_file, _end);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    /// <summary>They can be read until the file is cleared or closed.</summary>
    public IReadOnlyList<LogPiece> Pieces => _pieces;

    /// <param name="bytes">1 to <see cref="MaxPieceBytes"/> of them.</param>
    public LogPiece Append(LogKind log, int offset, ReadOnlySpan<byte> bytes)
    {
        byte[] entry = new byte[BytesAt + bytes.Length + HashBytes];
        entry[0] = (byte)log;
        BinaryPrimitives.WriteInt32LittleEndian(entry.AsSpan(OffsetAt), offset);
        BinaryPrimitives.WriteInt32LittleEndian(entry.AsSpan(LengthAt), bytes.Length);
        bytes.CopyTo(entry.AsSpan(BytesAt));
        HashOf(entry).CopyTo(entry.AsSpan(^HashBytes));
        if (_end == 0)
        {
            RandomAccess.Write(_file, _head, 0);
            _end = _head.Length;
        }

        RandomAccess.Write(_file, entry, _end);
        return Take(entry);
    }

    public void Clear()
    {
        _pieces.Clear();
        RandomAccess.SetLength(_file, _end = 0);
    }

    public void Dispose() => _file.Dispose();

    private Piece Take(byte[] entry)
    {
        int offset = BinaryPrimitives.ReadInt32LittleEndian(entry.AsSpan(OffsetAt));
        var piece = new Piece(this, _end, (LogKind)entry[0], offset, entry.Length - BytesAt - HashBytes);
        _pieces.Add(piece);
        _end += entry.Length;
        return piece;
    }

    /// <summary>Null unless a whole and intact entry is there.</summary>
    private byte[]? ReadEntry(long position)
    {
        byte[] start = ReadUpTo(position, BytesAt);
        int length = start.Length == BytesAt ? BinaryPrimitives.ReadInt32LittleEndian(start.AsSpan(LengthAt)) : 0;
        if (length is < 1 or > MaxPieceBytes || start[0] > (int)LogKind.Raw)
        {
            return null;
        }

        byte[] entry = ReadUpTo(position, BytesAt + length + HashBytes);
        bool whole = entry.Length == BytesAt + length + HashBytes;
        return whole && entry.AsSpan(^HashBytes).SequenceEqual(HashOf(entry)) ? entry : null;
    }

    private byte[] HashOf(byte[] entry) => SHA256.HashData([.. _head, .. entry.AsSpan(..^HashBytes)]);

    private byte[] ReadUpTo(long position, int count)
    {
        byte[] bytes = new byte[count];
        int filled = 0;
        while (filled < count && RandomAccess.Read(_file, bytes.AsSpan(filled), position + filled) is > 0 and int read)
        {
            filled += read;
        }

        return filled == count ? bytes : bytes[..filled];
    }

    private ReadOnlySpan<byte> BytesOf(long position) => ReadEntry(position) is byte[] entry
        ? entry.AsSpan(BytesAt..^HashBytes)
        : throw new IOException($"{_path}: the file changed during the sync. Sync again.");

    private sealed class Piece(PieceFile file, long position, LogKind log, int offset, int length)
        : LogPiece(log, offset, length)
    {
        public override void CopyTo(Stream target) => target.Write(file.BytesOf(position));

        public override void Read(long from, Span<byte> bytes) =>
            file.BytesOf(position).Slice((int)(from - Offset), bytes.Length).CopyTo(bytes);
    }
}
