using EdgeApnea.Signal;

namespace EdgeApnea.Protocol;

/// <summary>
/// Reads the intact records of either log, from its start or from anywhere within it. Each property holds the last
/// such record of its kind. A record whose values no device gives counts as damage, whatever its checksum.
/// </summary>
/// <param name="maxPayloadBytes">A longer record counts as damage. The reader holds twice this in memory.</param>
public sealed class LogReader(ByteSource source, int maxPayloadBytes = Frame.MaxPayloadBytes)
{
    private readonly FrameParser _parser = new(Frame.RecordMark, maxPayloadBytes);
    private readonly EpochRecord _epochs = new();
    private long _malformedBytes;
    private bool _ended;

    public RecordKind Kind => (RecordKind)_parser.Kind;

    public NightHeader Header { get; private set; } = new();

    /// <summary>A new instance for each record.</summary>
    public EpochSummary Epoch { get; private set; } = new();

    /// <summary>Where the first second of <see cref="Epoch"/> lies in the raw log.</summary>
    public int RawOffset { get; private set; }

    /// <summary>One instance, filled again for each record. Use it before moving on, since damage spoils it.</summary>
    public RawSecond Second { get; } = new();

    public Gap Gap { get; private set; } = new(GapKind.Timed, GapCause.Restart, 0, 0);

    public StopReason StopReason { get; private set; }

    /// <summary>Bytes so far that were no part of a readable record.</summary>
    public long DamagedBytes => _parser.SkippedBytes + _malformedBytes;

    /// <summary>Moves to the next record, whose kind may be one of a later release. False at the end.</summary>
    /// <exception cref="LogVersionException">The log is of a later version.</exception>
    public bool Next()
    {
        while (NextFrame())
        {
            int frameBytes = _parser.Payload.Remaining + Frame.OverheadBytes;
            Decode(_parser.Payload);
            if (!_parser.Payload.Failed)
            {
                return true;
            }

            _malformedBytes += frameBytes;
        }

        return false;
    }

    /// <summary>Moves to the next record of that kind. False at the end.</summary>
    public bool Next(RecordKind kind)
    {
        while (Next())
        {
            if (Kind == kind)
            {
                return true;
            }
        }

        return false;
    }

    private bool NextFrame()
    {
        while (!_parser.Next(_ended))
        {
            if (_ended)
            {
                return false;
            }

            _ended = _parser.Fill(source) == 0;
        }

        return true;
    }

    private void Decode(FieldReader payload)
    {
        switch (Kind)
        {
            case RecordKind.Header:
                NightHeader header = HeaderRecord.Read(payload);
                Header = payload.Failed ? Header : header;
                break;
            case RecordKind.Epoch:
                int rawOffset = payload.Get32();
                EpochSummary epoch = _epochs.Read(payload);
                RawOffset = payload.Failed ? RawOffset : rawOffset;
                Epoch = payload.Failed ? Epoch : epoch;
                break;
            case RecordKind.RawSecond:
                RawRecord.Read(payload, Second);
                break;
            case RecordKind.Gap:
                var gap = new Gap((GapKind)payload.Get8(), (GapCause)payload.Get8(), payload.Get32(), payload.Get32());
                payload.Require(gap.StartMilliseconds >= 0 && gap.EndMilliseconds >= gap.StartMilliseconds);
                Gap = payload.Failed ? Gap : gap;
                break;
            case RecordKind.End:
                var reason = (StopReason)payload.Get8();
                StopReason = payload.Failed ? StopReason : reason;
                break;
        }
    }
}
