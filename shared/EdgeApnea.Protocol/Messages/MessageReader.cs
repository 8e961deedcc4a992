using System;

namespace EdgeApnea.Protocol;

/// <summary>
/// Finds messages on a link, among noise and boot text. After <see cref="Next"/>, call the one method that reads
/// that kind of message, then check <see cref="IsMalformed"/>.
/// </summary>
public sealed class MessageReader
{
    private const int MaxRequestBytes = 512;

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

    /// <summary>One that also finds <see cref="MessageKind.DataWithCrc"/>.</summary>
    public static MessageReader OfReplies(ILink link, Crc32Function crc32)
    {
        MessageReader reader = OfReplies(link);
        reader._parser.Crc32 = crc32;
        return reader;
    }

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

    public LogRange Read(out int pieceBytes) => Read(out pieceBytes, out _);

    public LogRange Read(out int pieceBytes, out bool acceptsCrc)
    {
        LogRange range = GetRange();
        pieceBytes = _payload.Get16();
        _payload.Require(pieceBytes > 0);
        acceptsCrc = GetAddedFlag();
        return range;
    }

    public LogRange GetCrcs() => GetRange();

    public int SetBaudRate()
    {
        int baudRate = _payload.Get32();
        _payload.Require(baudRate is >= BaudRates.Standard and <= BaudRates.Fastest);
        return baudRate;
    }

    /// <returns>Local time as <see cref="DateTime.Ticks"/>.</returns>
    public long SetClock() => _payload.GetTicks();

    public DeviceSettings SetSettings()
    {
        DeviceSettings settings = Settings();
        _payload.Require(settings.FindProblem() == null);
        return settings;
    }

    public LogRange GetDigest()
    {
        LogRange range = GetRange();
        _payload.Require(range.Length <= LogDigest.MaxBytes);
        return range;
    }

    public NightEntry Erase(out Guid identity)
    {
        NightEntry night = GetNight();
        identity = _payload.GetGuid();
        return night;
    }

    public int SetPasskey()
    {
        int passkey = _payload.Get32();
        _payload.Require(passkey is >= Passkey.Least and <= Passkey.Most);
        return passkey;
    }

    public TestKind StartTest()
    {
        var kind = (TestKind)_payload.Get8();
        _payload.Require(kind <= TestKind.Speed);
        return kind;
    }

    public Part Inspect()
    {
        var part = (Part)_payload.Get8();
        _payload.Require(part <= Part.Card);
        return part;
    }

    public ProbeSetup StartProbe() => ProbeFields.ReadSetup(_payload);

    /// <returns>The number of the first frame that is wanted.</returns>
    public int GetProbe(out int firstLight)
    {
        int firstFrame = _payload.Get32();
        firstLight = _payload.Get32();
        _payload.Require(firstFrame >= 0 && firstLight >= 0);
        return firstFrame;
    }

    public UpdateOffer OfferUpdate() => UpdateOffer.Read(_payload);

    /// <summary>Returns the piece's offset in the program, and tells where its bytes lie until the next call.</summary>
    public int UpdatePiece(out byte[] bytes, out int start, out int count)
    {
        int offset = _payload.Get32();
        count = _payload.Get16();
        bytes = _payload.Bytes;
        start = _payload.Position;
        _payload.Require(offset >= 0 && count <= _payload.Remaining);
        return offset;
    }

    public UpdateStatus Update() => UpdateStatus.Read(_payload);

    public Inspection Inspection() => ProbeFields.ReadInspection(_payload);

    public ProbeBlock Probe() => ProbeFields.ReadBlock(_payload);

    public DeviceStatus Status() => StatusFields.ReadStatus(_payload);

    public SensorReport Sensors() => StatusFields.ReadSensors(_payload);

    public DeviceSettings Settings() => SettingsFields.Read(_payload);

    public int Digest() => _payload.Get32();

    public TestReport Test() => StatusFields.ReadTest(_payload);

    public NightEntry[] Nights() => Nights(out _);

    /// <param name="isLast">Whether no night follows these.</param>
    public NightEntry[] Nights(out bool isLast)
    {
        var nights = new NightEntry[_payload.Get8()];
        for (int i = 0; i < nights.Length; i++)
        {
            nights[i] = GetNight();
        }

        isLast = GetAddedFlag() || nights.Length == 0;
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

    /// <summary>Tells which piece the CRC-32 is of.</summary>
    public LogRange Crc(out int crc)
    {
        LogRange piece = GetRange();
        crc = _payload.Get32();
        return piece;
    }

    public Refusal Refusal() => (Refusal)_payload.Get8();

    /// <summary>False from a release that does not send it.</summary>
    private bool GetAddedFlag() => _payload.Remaining > 0 && _payload.GetFlag();

    private LogRange GetRange()
    {
        var range = new LogRange(_payload.Get32(), (LogKind)_payload.Get8(), _payload.Get32(), _payload.Get32());
        _payload.Require(range.Offset >= 0 && range.Length > 0);
        return range;
    }

    private NightEntry GetNight()
    {
        var night = new NightEntry(_payload.Get32(), _payload.Get32(), _payload.Get32());
        _payload.Require(night.SummaryBytes >= 0 && night.RawBytes >= 0);
        return night;
    }
}
