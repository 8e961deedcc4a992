using EdgeApnea.Signal;

namespace EdgeApnea.Protocol;

/// <summary>
/// Encodes log records. Each method leaves one whole record at the start of <see cref="Bytes"/> and returns its
/// length. Only <see cref="Header"/> allocates.
/// </summary>
public sealed class RecordEncoder
{
    /// <summary>The largest is a raw second of eight channels and a full buffer of light: 6,433 bytes.</summary>
    public const int MaxPayloadBytes = 6_500;

    private readonly FrameWriter _writer = new(Frame.RecordMark, MaxPayloadBytes);
    private readonly EpochRecord _epochs = new();

    public byte[] Bytes => _writer.Bytes;

    public int Header(NightHeader header)
    {
        _writer.Begin((int)RecordKind.Header);
        HeaderRecord.Write(_writer, header);
        return Seal();
    }

    /// <param name="rawOffset">Where the epoch's first second lies in the raw log: the index for seeking it.</param>
    public int Epoch(EpochSummary epoch, int rawOffset)
    {
        _writer.Begin((int)RecordKind.Epoch);
        _writer.Put32(rawOffset);
        _epochs.Write(_writer, epoch);
        return Seal();
    }

    public int Second(RawSecond second)
    {
        _writer.Begin((int)RecordKind.RawSecond);
        RawRecord.Write(_writer, second);
        return Seal();
    }

    public int Gap(Gap gap)
    {
        _writer.Begin((int)RecordKind.Gap);
        _writer.Put8((int)gap.Kind);
        _writer.Put8((int)gap.Cause);
        _writer.Put32(gap.StartMilliseconds);
        _writer.Put32(gap.EndMilliseconds);
        return Seal();
    }

    public int End(StopReason reason)
    {
        _writer.Begin((int)RecordKind.End);
        _writer.Put8((int)reason);
        return Seal();
    }

    private int Seal()
    {
        _writer.End();
        return _writer.Length;
    }
}
