using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

public class ServerTests
{
    private const int Sequence = 513;

    private readonly TestBoard _board = new();
    private readonly MadeUpNight _night = new(seconds: 20);
    private readonly QueueLink _host;
    private readonly Wearable _server;
    private readonly MessageWriter _requests;
    private readonly MessageReader _replies;

    public ServerTests()
    {
        (Queue<byte> toDevice, Queue<byte> toHost) = ([], []);
        _host = new QueueLink(toHost, toDevice);
        _server = _board.Serve(new QueueLink(toDevice, toHost));
        _requests = new MessageWriter(_host);
        _replies = MessageReader.OfReplies(_host);
        _board.Card.Add(3, _night);
    }

    [Fact]
    public void A_hello_after_noise_is_told_the_clock_the_battery_and_what_the_device_is()
    {
        _host.Write([.. "AT+GMR\r\n"u8, 0xEA], 0, 9);
        _requests.Hello(Sequence);

        Expect(MessageKind.Status);
        var expected = new DeviceStatus(_board.WallTicks, TestBoard.Millivolts, recordingNight: 0)
        {
            PollsSamples = true,
            SerialNumber = "A1B2C3D4E5F6",
            FirmwareVersion = typeof(Wearable).Assembly.GetName().Version!.ToString(3),
        };
        Same.Content(expected, _replies.Status());
    }

    [Fact]
    public void Nights_are_listed_in_order_with_their_lengths_and_other_files_are_not()
    {
        _board.Card.Files["00000005.SUM"] = [1, 2];
        _board.Card.Files["00000001.SUM"] = [1];
        _board.Card.Files["README.TXT"] = _board.Card.Files["0000004"] = _board.Card.Files["00000006.SUM.bak"] = [1];
        _requests.ListNights(Sequence, afterNight: 1);

        Expect(MessageKind.Nights);
        Same.Content([new(3, _night.Summary.Length, _night.Raw.Length), new(5, 2, 0)], _replies.Nights());
    }

    [Fact]
    public void A_read_is_sent_a_piece_a_poll_until_another_request_comes()
    {
        _requests.Read(Sequence, new LogRange(3, LogKind.Raw, 100, 5_000), pieceBytes: 1_000);
        foreach (int offset in new[] { 100, 1_100 })
        {
            Expect(MessageKind.Data);
            Assert.Equal(new LogRange(3, LogKind.Raw, offset, 1_000), _replies.Data(out byte[] bytes, out int start));
            Assert.Equal(_night.Raw[offset..(offset + 1_000)], bytes[start..(start + 1_000)]);
        }

        _requests.Hello(Sequence);
        Expect(MessageKind.Status);
        Assert.False(_server.Poll(0));
    }

    [Theory]
    [InlineData(4, LogKind.Summary, 0, 10, Refusal.NoSuchLog)]
    [InlineData(-3, LogKind.Summary, 0, 10, Refusal.NoSuchLog)]
    [InlineData(3, (LogKind)2, 0, 10, Refusal.NoSuchLog)]
    [InlineData(3, LogKind.Summary, int.MaxValue, int.MaxValue, Refusal.PastTheEnd)]
    [InlineData(3, LogKind.Summary, -1, 10, Refusal.MalformedRequest)]
    [InlineData(3, LogKind.Summary, 0, 0, Refusal.MalformedRequest)]
    public void A_read_of_what_is_not_there_is_refused(int night, LogKind log, int offset, int length, Refusal expected)
    {
        _requests.Read(Sequence, new LogRange(night, log, offset, length), pieceBytes: 65_535);

        Expect(MessageKind.Refusal);
        Assert.Equal(expected, _replies.Refusal());
    }

    [Theory]
    [InlineData("EA4D010300FB0201027D1B9201", Refusal.UnknownVersion)]
    [InlineData("EA4D550300A70101022CC3AB89", Refusal.UnknownRequest)]
    [InlineData("EA4D020300FA01010243658CFB", Refusal.MalformedRequest)]
    public void A_request_that_this_release_cannot_follow_is_refused(string hex, Refusal expected)
    {
        _host.Write(Convert.FromHexString(hex), 0, hex.Length / 2);

        Expect(MessageKind.Refusal);
        Assert.Equal(expected, _replies.Refusal());
    }

    [Fact]
    public void An_echo_of_a_reply_is_not_answered()
    {
        _requests.Refuse(Sequence, Refusal.UnknownRequest);

        _server.Poll(0);

        Assert.False(_replies.Receive(0));
    }

    private void Expect(MessageKind kind)
    {
        Assert.True(_server.Poll(0) && _replies.Receive(0) && _replies.Next(silent: false));
        Assert.Equal((kind, Sequence), (_replies.Kind, _replies.Sequence));
    }
}
