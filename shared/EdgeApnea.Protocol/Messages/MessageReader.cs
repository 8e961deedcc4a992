namespace EdgeApnea.Protocol;

/// <summary>
/// Finds messages on a link, among noise and boot text. After <see cref="Next"/>, call the one method that reads
/// that kind of message, then check <see cref="IsMalformed"/>.
/// </summary>
public sealed class MessageReader
{
    private const int MaxRequestBytes = 256;

    private readonly FrameParser _parser;
    private readonly FieldReader _payload;
    private readonly ByteSource _source;
    private int _waitMilliseconds;

    private MessageReader(ILink link, int maxPayloadBytes)
    {
        _parser = new FrameParser(Frame.MessageMark, maxPayloadBytes);
        _payload = _parser.Payload;
        _source = (buffer, offset, count) => link.Read(buffer, offset, count, _waitMilliseconds);
    }

    public MessageKind Kind => (MessageKind)_parser.Kind;

    public bool IsReply => _parser.Kind >= 0x80;

    public int Version { get; private set; }

    /// <summary>0 to 65,535.</summary>
    public int Sequence { get; private set; }

    public bool IsMalformed => _payload.Failed;

    public static MessageReader OfRequests(ILink link) => new(link, MaxRequestBytes);

    public static MessageReader OfReplies(ILink link) => new(link, MessageWriter.MaxPayloadBytes);

    /// <summary>Takes bytes from the link, once <see cref="Next"/> finds no more. False when none came.</summary>
    public bool Receive(int waitMilliseconds)
    {
        _waitMilliseconds = waitMilliseconds;
        return _parser.Fill(_source) > 0;
    }

    /// <summary>Moves to the next message among the bytes received.</summary>
    /// <param name="silent">True when the link has gone quiet, so that a message that is not whole is given up.</param>
    public bool Next(bool silent)
    {
        if (!_parser.Next(silent))
        {
            return false;
        }

        Version = _payload.Get8();
        Sequence = _payload.Get16();
        return true;
    }

    /// <returns>The night after which to list.</returns>
    public int ListNights() => _payload.Get32();

    public LogRange Read(out int pieceBytes)
    {
        var range = new LogRange(_payload.Get32(), (LogKind)_payload.Get8(), _payload.Get32(), _payload.Get32());
        pieceBytes = _payload.Get16();
        _payload.Require(range.Offset >= 0 && range.Length > 0 && pieceBytes > 0);
        return range;
    }

    public DeviceStatus Status() => new(_payload.Get64(), _payload.Get16(), _payload.Get32());

    public NightEntry[] Nights()
    {
        var nights = new NightEntry[_payload.Get8()];
        for (int i = 0; i < nights.Length; i++)
        {
            nights[i] = new NightEntry(_payload.Get32(), _payload.Get32(), _payload.Get32());
            _payload.Require(nights[i].SummaryBytes >= 0 && nights[i].RawBytes >= 0);
        }

        return nights;
    }

    /// <summary>Tells which piece this is, and where its bytes lie until the next call to the reader.</summary>
    public LogRange Data(out byte[] bytes, out int start)
    {
        var piece = new LogRange(_payload.Get32(), (LogKind)_payload.Get8(), _payload.Get32(), _payload.Remaining);
        _payload.Require(piece.Length > 0);
        bytes = _payload.Bytes;
        start = _payload.Position;
        return piece;
    }

    public Refusal Refusal() => (Refusal)_payload.Get8();
}
