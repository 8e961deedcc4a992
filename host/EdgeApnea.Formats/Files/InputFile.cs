using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using EdgeApnea.Formats.Wellue;
using Microsoft.Win32.SafeHandles;

namespace EdgeApnea.Formats.Files;

/// <summary>The contents of a file, which are what it unpacks to if it is packed with gzip.</summary>
internal sealed class InputFile : IDisposable
{
    public const int HeadBytes = 256;

    private const int MostUnpackedEdfMegabytes = 4000;
    private const int MostUnpackedMegabytes = 100;

    private long? _length;
    private SafeFileHandle? _unpacked;

    /// <param name="unpacks">False to take the bytes as they are stored.</param>
    /// <exception cref="RecordingException">It is packed, and damaged.</exception>
    public InputFile(string path, bool unpacks = true)
    {
        Path = path;
        byte[] head = Head();
        IsPacked = unpacks && head is [0x1F, 0x8B, 8, ..];
        Signature = KindOf(IsPacked ? Head() : head);
    }

    public string Path { get; }

    /// <summary>True where text is only passed through, and so may be longer than a recording that is read.</summary>
    public bool MayHoldManyNights { get; init; }

    public bool IsPacked { get; }

    /// <summary>What its first bytes show it to be. Text has no signature, and nor has a WFDB header.</summary>
    public FileKind Signature { get; }

    /// <summary>In bytes. A packed file is counted through once, and nothing of it is kept.</summary>
    /// <exception cref="RecordingException">It is damaged, or unpacks to more than the limit.</exception>
    public long Length => _length ??= IsPacked ? CountUnpacked() : FileBytes.Length(Path);

    /// <summary>A whole gzip file ends in the length of its last member, and one that is cut off in noise.</summary>
    public bool IsCutOff
    {
        get
        {
            if (!IsPacked)
            {
                return false;
            }

            using var stored = new FileBytes(Path);
            return stored.Size < 4 || BinaryPrimitives.ReadUInt32LittleEndian(stored.Read(stored.Size - 4, 4)) > Length;
        }
    }

    /// <summary>From front to back. Ask for <see cref="Length"/> first, which holds it to the limit.</summary>
    public Stream OpenStream()
    {
        var stored = new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        return IsPacked ? Unpacking(stored) : stored;
    }

    /// <summary>In any order. A packed file is unpacked to the disk once, and stays there while this lives.</summary>
    public FileBytes OpenBytes() => IsPacked ? new FileBytes(Path, _unpacked ??= Unpack()) : new FileBytes(Path);

    public void Dispose() => _unpacked?.Dispose();

    private static FileKind KindOf(ReadOnlySpan<byte> head) =>
        head.StartsWith("EA-NIGHT"u8) ? FileKind.Night
        : IsEdf(head) ? FileKind.Edf
        : RingLayout.Recognises(head) ? FileKind.Ring
        : FileKind.Unknown;

    /// <summary>A table too may begin with a 0 and blanks, but has a line end soon after.</summary>
    public static bool IsEdf(ReadOnlySpan<byte> head) =>
        head is [0xFF, (byte)'B', (byte)'I', (byte)'O', ..]
        || (head.StartsWith("0       "u8) && head.Length == HeadBytes && !head.ContainsAny("\r\n"u8));

    // A method of its own, so that the library is loaded only for a file that needs it.
    private static GZipStream Unpacking(Stream stored) => new(stored, CompressionMode.Decompress);

    /// <summary>Only its owner can open it, and the system deletes it with the handle, even after a kill.</summary>
    private static SafeFileHandle NamelessFile()
    {
        string path = System.IO.Path.GetTempFileName();
        FileOptions options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        try
        {
            return File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, options);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private byte[] Head()
    {
        byte[] head = new byte[HeadBytes];
        using Stream stream = OpenStream();
        return head[..Fill(stream, head)];
    }

    private long CountUnpacked()
    {
        int megabytes = Signature == FileKind.Edf ? MostUnpackedEdfMegabytes : MostUnpackedMegabytes;
        return EachBlock((offset, block) =>
        {
            if (offset + block.Length > megabytes * 1_000_000L)
            {
                throw new RecordingException(
                    Path, $"it unpacks to more than {megabytes} MB. Unpack it yourself, or export one night.");
            }
        });
    }

    private SafeFileHandle Unpack()
    {
        long length = Length;
        SafeFileHandle copy = NamelessFile();
        try
        {
            EachBlock((offset, block) =>
                RandomAccess.Write(copy, block[..(int)Math.Clamp(length - offset, 0, block.Length)], offset));
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    /// <returns>The bytes in all.</returns>
    private long EachBlock(Action<long, ReadOnlySpan<byte>> take)
    {
        using Stream stream = OpenStream();
        using IMemoryOwner<byte> buffer = MemoryPool<byte>.Shared.Rent(1 << 16);
        long offset = 0;
        while (Fill(stream, buffer.Memory.Span) is > 0 and int count)
        {
            take(offset, buffer.Memory.Span[..count]);
            offset += count;
        }

        return offset;
    }

    private int Fill(Stream stream, Span<byte> buffer)
    {
        try
        {
            return stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
        catch (InvalidDataException)
        {
            throw new RecordingException(Path, "it is packed with gzip, and is damaged. Copy it again.");
        }
    }
}
