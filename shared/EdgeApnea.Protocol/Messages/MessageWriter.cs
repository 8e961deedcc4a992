using System;

namespace EdgeApnea.Protocol;

/// <summary>
/// Sends messages, each in one write to the link. A reply carries the sequence number of its request.
/// </summary>
public sealed class MessageWriter(ILink link)
{
    /// <summary>Rises only for a change that the other end would misread; added fields and kinds are not one.</summary>
    public const int Version = 1;

    /// <summary>The most bytes of a log in one message.</summary>
    public const int MaxPieceBytes = 8_192;

    public const int MaxListedNights = 16;

    internal const int MaxPayloadBytes = MaxPieceBytes + 64;

    private readonly FrameWriter _writer = new(Frame.MessageMark, MaxPayloadBytes);

    public void Hello(int sequence) => SendBare(MessageKind.Hello, sequence);

    public void ListNights(int sequence, int afterNight)
    {
        Begin(MessageKind.ListNights, sequence);
        _writer.Put32(afterNight);
        Send();
    }

    /// <summary>Asks for a range, to be sent in pieces one after another until another request comes.</summary>
    public void Read(int sequence, LogRange range, int pieceBytes) =>
        Read(sequence, range, pieceBytes, acceptsCrc: false);

    /// <param name="acceptsCrc">Whether the pieces may come as <see cref="MessageKind.DataWithCrc"/>.</param>
    public void Read(int sequence, LogRange range, int pieceBytes, bool acceptsCrc)
    {
        Begin(MessageKind.Read, sequence);
        PutRange(range);
        _writer.Put16(pieceBytes);
        _writer.PutFlag(acceptsCrc);
        Send();
    }

    /// <summary>Asks for the CRC-32 of each piece of a range, one after another until another request comes.</summary>
    public void GetCrcs(int sequence, LogRange range)
    {
        Begin(MessageKind.GetCrcs, sequence);
        PutRange(range);
        Send();
    }

    /// <summary>The device answers at the old rate, and then changes it.</summary>
    public void SetBaudRate(int sequence, int baudRate)
    {
        Begin(MessageKind.SetBaudRate, sequence);
        _writer.Put32(baudRate);
        Send();
    }

    public void SetClock(int sequence, long wallTicks)
    {
        Begin(MessageKind.SetClock, sequence);
        _writer.Put64(wallTicks);
        Send();
    }

    public void GetSensors(int sequence) => SendBare(MessageKind.GetSensors, sequence);

    public void GetSettings(int sequence) => SendBare(MessageKind.GetSettings, sequence);

    public void SetSettings(int sequence, DeviceSettings settings) =>
        SendSettings(MessageKind.SetSettings, sequence, settings);

    public void GetDigest(int sequence, LogRange range)
    {
        Begin(MessageKind.GetDigest, sequence);
        PutRange(range);
        Send();
    }

    /// <summary>The device erases the night only if it still has that identity and those lengths.</summary>
    public void Erase(int sequence, NightEntry night, Guid identity)
    {
        Begin(MessageKind.Erase, sequence);
        PutNight(night);
        _writer.PutGuid(identity);
        Send();
    }

    public void SetPasskey(int sequence, int passkey)
    {
        Begin(MessageKind.SetPasskey, sequence);
        _writer.Put32(passkey);
        Send();
    }

    public void StartTest(int sequence, TestKind kind)
    {
        Begin(MessageKind.StartTest, sequence);
        _writer.Put8((int)kind);
        Send();
    }

    public void GetTest(int sequence) => SendBare(MessageKind.GetTest, sequence);

    public void Inspect(int sequence, Part part)
    {
        Begin(MessageKind.Inspect, sequence);
        _writer.Put8((int)part);
        Send();
    }

    public void StartProbe(int sequence, ProbeSetup setup)
    {
        Begin(MessageKind.StartProbe, sequence);
        ProbeFields.Write(_writer, setup);
        Send();
    }

    public void GetProbe(int sequence, int firstFrame, int firstLight)
    {
        Begin(MessageKind.GetProbe, sequence);
        _writer.Put32(firstFrame);
        _writer.Put32(firstLight);
        Send();
    }

    public void StopProbe(int sequence) => SendBare(MessageKind.StopProbe, sequence);

    public void GetUpdate(int sequence) => SendBare(MessageKind.GetUpdate, sequence);

    public void OfferUpdate(int sequence, UpdateOffer offer)
    {
        Begin(MessageKind.OfferUpdate, sequence);
        offer.Write(_writer);
        Send();
    }

    /// <summary>Sends up to <see cref="UpdateOffer.PieceBytes"/> of the program, from that offset on.</summary>
    public void UpdatePiece(int sequence, int offset, byte[] program)
    {
        int left = program.Length - offset;
        int count = left < UpdateOffer.PieceBytes ? left : UpdateOffer.PieceBytes;
        Begin(MessageKind.UpdatePiece, sequence);
        _writer.Put32(offset);
        _writer.Put16(count);
        Array.Copy(program, offset, _writer.Bytes, _writer.Length, count);
        _writer.Advance(count);
        Send();
    }

    public void InstallUpdate(int sequence) => SendBare(MessageKind.InstallUpdate, sequence);

    public void KeepUpdate(int sequence) => SendBare(MessageKind.KeepUpdate, sequence);

    public void Update(int sequence, UpdateStatus status)
    {
        Begin(MessageKind.Update, sequence);
        status.Write(_writer);
        Send();
    }

    public void Inspection(int sequence, Inspection inspection)
    {
        Begin(MessageKind.Inspection, sequence);
        ProbeFields.Write(_writer, inspection);
        Send();
    }

    public void Probe(int sequence, ProbeBlock block)
    {
        Begin(MessageKind.Probe, sequence);
        ProbeFields.Write(_writer, block);
        Send();
    }

    public void Done(int sequence) => SendBare(MessageKind.Done, sequence);

    public void Status(int sequence, DeviceStatus status)
    {
        Begin(MessageKind.Status, sequence);
        StatusFields.Write(_writer, status);
        Send();
    }

    public void Sensors(int sequence, SensorReport report)
    {
        Begin(MessageKind.Sensors, sequence);
        StatusFields.Write(_writer, report);
        Send();
    }

    public void Settings(int sequence, DeviceSettings settings) =>
        SendSettings(MessageKind.Settings, sequence, settings);

    public void Digest(int sequence, int digest)
    {
        Begin(MessageKind.Digest, sequence);
        _writer.Put32(digest);
        Send();
    }

    public void Test(int sequence, TestReport report)
    {
        Begin(MessageKind.Test, sequence);
        StatusFields.Write(_writer, report);
        Send();
    }

    /// <param name="nights">In rising order, and at most <see cref="MaxListedNights"/>. None ends the list.</param>
    public void Nights(int sequence, NightEntry[] nights) => Nights(sequence, nights, isLast: false);

    /// <param name="isLast">True ends the list too, and saves the host a request.</param>
    public void Nights(int sequence, NightEntry[] nights, bool isLast)
    {
        Begin(MessageKind.Nights, sequence);
        _writer.Put8(nights.Length);
        foreach (NightEntry night in nights)
        {
            PutNight(night);
        }

        _writer.PutFlag(isLast);
        Send();
    }

    /// <summary>
    /// Sends as much of a piece as one read of the source gives, and returns that. With 0, none is sent.
    /// </summary>
    public int Data(int sequence, LogRange piece, ByteSource source) => Data(sequence, piece, source, crc32: null);

    /// <param name="crc32">With it, the piece goes as <see cref="MessageKind.DataWithCrc"/>.</param>
    public int Data(int sequence, LogRange piece, ByteSource source, Crc32Function? crc32)
    {
        Begin(crc32 == null ? MessageKind.Data : MessageKind.DataWithCrc, sequence);
        PutPlace(piece);
        int count = source(_writer.Bytes, _writer.Length, piece.Length);
        if (count > 0)
        {
            _writer.Advance(count);
            Send(crc32);
        }

        return count;
    }

    /// <summary>Reads a piece as for data, and sends its CRC-32 in place of its bytes.</summary>
    public int Crc(int sequence, LogRange piece, ByteSource source, Crc32Function crc32)
    {
        int count = source(_writer.Bytes, 0, piece.Length);
        if (count > 0)
        {
            int crc = crc32(_writer.Bytes, 0, count);
            Begin(MessageKind.Crc, sequence);
            PutRange(piece.Take(count));
            _writer.Put32(crc);
            Send();
        }

        return count;
    }

    public void Refuse(int sequence, Refusal reason)
    {
        Begin(MessageKind.Refusal, sequence);
        _writer.Put8((int)reason);
        Send();
    }

    private void Begin(MessageKind kind, int sequence)
    {
        _writer.Begin((int)kind);
        _writer.Put8(Version);
        _writer.Put16(sequence);
    }

    private void PutPlace(LogRange range)
    {
        _writer.Put32(range.Night);
        _writer.Put8((int)range.Log);
        _writer.Put32(range.Offset);
    }

    private void PutRange(LogRange range)
    {
        PutPlace(range);
        _writer.Put32(range.Length);
    }

    private void PutNight(NightEntry night)
    {
        _writer.Put32(night.Number);
        _writer.Put32(night.SummaryBytes);
        _writer.Put32(night.RawBytes);
    }

    private void SendSettings(MessageKind kind, int sequence, DeviceSettings settings)
    {
        Begin(kind, sequence);
        SettingsFields.Write(_writer, settings);
        Send();
    }

    private void SendBare(MessageKind kind, int sequence)
    {
        Begin(kind, sequence);
        Send();
    }

    private void Send(Crc32Function? crc32 = null)
    {
        _writer.End(crc32);
        link.Write(_writer.Bytes, 0, _writer.Length);
    }
}
