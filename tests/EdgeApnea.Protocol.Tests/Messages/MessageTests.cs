namespace EdgeApnea.Protocol.Tests;

public class MessageTests
{
    private readonly Loop _link = new();
    private readonly MessageWriter _writer;
    private readonly MessageReader _reader;

    public MessageTests()
    {
        _writer = new MessageWriter(_link);
        _reader = MessageReader.OfReplies(_link);
    }

    [Fact]
    public void A_hello_is_the_bytes_that_the_manual_shows()
    {
        _writer.Hello(sequence: 1);

        Assert.Equal("EA4D010300FB0101001DC65D54", Convert.ToHexString([.. _link.Bytes]));
    }

    [Fact]
    public void A_read_request_comes_back_exactly()
    {
        var range = new LogRange(12, LogKind.Raw, 200_000_000, 131_072);
        _writer.Read(65_535, range, 8_192);

        Receive(MessageKind.Read, 65_535);
        Assert.Equal((range, 8_192), (_reader.Read(out int pieceBytes), pieceBytes));
    }

    [Fact]
    public void A_status_comes_back_exactly()
    {
        var status = new DeviceStatus(DateTime.MaxValue.Ticks, 4_100, 7);
        _writer.Status(2, status);

        Receive(MessageKind.Status, 2);
        Same.Content(status, _reader.Status());
    }

    [Fact]
    public void A_list_of_nights_comes_back_exactly()
    {
        NightEntry[] nights = [new(1, 300_000, 70_000_000), new(99_999_999, 120, 0)];
        _writer.Nights(3, nights);

        Receive(MessageKind.Nights, 3);
        Same.Content(nights, _reader.Nights());
    }

    [Fact]
    public void A_piece_of_the_largest_size_comes_back_with_its_place()
    {
        byte[] content = new Random(6).Bytes(MessageWriter.MaxPieceBytes);
        var piece = new LogRange(4, LogKind.Summary, 500, content.Length);
        _writer.Data(4, piece, new MemoryStream(content).Read);

        Receive(MessageKind.Data, 4);
        Assert.Equal(piece, _reader.Data(out byte[] bytes, out int start));
        Assert.Equal(content, bytes[start..(start + content.Length)]);
    }

    private void Receive(MessageKind kind, int sequence)
    {
        Assert.True(_reader.Receive(0) && _reader.Next(silent: false));
        Assert.Equal((kind, MessageWriter.Version, sequence), (_reader.Kind, _reader.Version, _reader.Sequence));
    }

    private sealed class Loop : ILink
    {
        public List<byte> Bytes { get; } = [];

        public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
        {
            Bytes.CopyTo(buffer, offset);
            return Bytes.Count;
        }

        public void Write(byte[] buffer, int offset, int count) => Bytes.AddRange(buffer.AsSpan(offset, count));
    }
}
