namespace EdgeApnea.Esp32.Tests;

public sealed class RadioConnectionTests
{
    private static readonly byte[] Reply = [.. Enumerable.Range(0, 300).Select(i => (byte)i)];

    private readonly List<byte[]> _sent = [];
    private readonly RadioConnection _connection;
    private Func<bool> _hasRoom = () => true;

    public RadioConnectionTests() => _connection = new RadioConnection(Notify);

    [Fact]
    public void Nothing_is_sent_before_a_paired_host_has_written()
    {
        _connection.Write(Reply, 0, Reply.Length);

        Assert.Empty(_sent);
    }

    [Theory]
    [InlineData(null, 20)]
    [InlineData(247, 244)]
    public void A_reply_is_cut_to_fit_the_MTU(int? mtu, int longest)
    {
        _connection.Mtu = mtu ?? _connection.Mtu;
        _connection.Receive([0]);

        _connection.Write(Reply, 5, 290);

        Assert.Equal(Reply[5..295], _sent.SelectMany(packet => packet));
        Assert.Equal(longest, _sent.Max(packet => packet.Length));
    }

    [Fact]
    public void A_packet_that_finds_the_radio_busy_is_sent_again()
    {
        int tries = 0;
        _hasRoom = () => ++tries % 5 != 0;
        _connection.Receive([0]);

        _connection.Write(Reply, 0, Reply.Length);

        Assert.Equal(Reply, _sent.SelectMany(packet => packet));
    }

    [Fact]
    public void A_host_that_stops_listening_costs_one_stall_and_is_served_when_it_asks_again()
    {
        int tries = 0;
        _hasRoom = () => ++tries < 0;
        _connection.Receive([0]);
        _connection.Write(Reply, 0, Reply.Length);
        int triesInStall = tries;
        _connection.Write(Reply, 0, Reply.Length);
        Assert.Equal(triesInStall, tries);

        _hasRoom = () => true;
        _connection.Receive([0]);
        _connection.Write(Reply, 0, 3);

        Assert.Equal([0, 1, 2], Assert.Single(_sent));
    }

    [Fact]
    public void The_rest_of_a_reply_is_dropped_when_its_host_disconnects()
    {
        _hasRoom = () =>
        {
            _connection.Close();
            return true;
        };
        _connection.Receive([0]);

        _connection.Write(Reply, 0, Reply.Length);

        Assert.Single(_sent);
    }

    [Fact]
    public void Requests_are_one_stream_and_a_write_with_no_room_is_refused_whole()
    {
        Assert.True(_connection.Receive([1, 2]));
        Assert.True(_connection.Receive([3, 4]));
        Assert.False(_connection.Receive(new byte[1_021]));
        byte[] buffer = new byte[8];

        Assert.Equal(3, _connection.Read(buffer, 0, 3, 0));
        Assert.Equal(1, _connection.Read(buffer, 3, 5, 0));
        Assert.Equal(0, _connection.Read(buffer, 4, 4, 10));
        Assert.Equal([1, 2, 3, 4], buffer[..4]);
    }

    private bool Notify(byte[] packet)
    {
        bool hasRoom = _hasRoom();
        _sent.AddRange(hasRoom ? [packet] : []);
        return hasRoom;
    }
}
