using System.Collections.Concurrent;
using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// The host's end of a Bluetooth LE link, paired by passkey. A call that finds the connection dropped takes the time
/// to make it again; the bytes that were under way are lost, and the protocol asks for them anew. Every failure is a
/// <see cref="DeviceException"/>.
/// </summary>
public sealed class BleLink : ILink, IDisposable
{
    private readonly string _name;
    private readonly IBleAdapter _adapter;
    private readonly BleConnector _connector;
    private readonly BlockingCollection<byte[]> _packets = [];
    private ArraySegment<byte> _unread = [];
    private IBleConnection? _connection;
    private int _packetsSinceWrite;
    private int _packetsBeforeWrite;

    private BleLink(string name, Func<int?> askPasskey, IBleAdapter adapter, BleTimeouts timeouts)
    {
        _name = name;
        _adapter = adapter;
        _connector = new BleConnector(adapter, new BleScanner(adapter, timeouts).Find(name), timeouts, _packets.Add);
        _connection = _connector.ConnectAndPair(askPasskey);
    }

    /// <summary>Ends a wait for the device, which can otherwise last a minute.</summary>
    internal CancellationToken Cancel { get; set; }

    /// <param name="name">The name or the address of a wearable that is advertising.</param>
    /// <param name="askPasskey">
    /// Called at most once, on this thread, and only if the two must pair, as they must whenever the device's radio has
    /// been off. It returns null when there is none to give.
    /// </param>
    public static BleLink Open(string name, Func<int?> askPasskey) =>
        BleRadio.OfThisPc.Connect(name, askPasskey);

    /// <summary>Listens for that long, and returns the wearables heard, in the order of their names.</summary>
    public static IReadOnlyList<BleDevice> Scan(TimeSpan duration) => BleRadio.OfThisPc.Scan(duration);

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
    {
        if (_unread.Count == 0)
        {
            _unread = NextPacket(waitMilliseconds) ?? [];
        }

        count = Math.Min(count, _unread.Count);
        _unread[..count].CopyTo(buffer, offset);
        _unread = _unread[count..];
        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        IBleConnection connection = Connected();
        try
        {
            int packetBytes = connection.Mtu - WearableService.PacketHeadBytes;
            foreach (byte[] packet in new ArraySegment<byte>(buffer, offset, count).Chunk(packetBytes))
            {
                connection.Write(packet);
                (_packetsBeforeWrite, _packetsSinceWrite) = (_packetsSinceWrite, 0);
            }
        }
        catch (BleException failure) when (failure.IsPassing)
        {
            HangUp();
        }
        catch (BleException failure)
        {
            throw failure.Of(_name);
        }
    }

    public void Dispose()
    {
        HangUp();
        _adapter.Dispose();
    }

    internal static BleLink Open(string name, Func<int?> askPasskey, Func<IBleAdapter> open, BleTimeouts timeouts)
    {
        IBleAdapter adapter = Naming(name, open);
        try
        {
            return Naming(name, () => new BleLink(name, askPasskey, adapter, timeouts));
        }
        catch
        {
            adapter.Dispose();
            throw;
        }
    }

    internal static IReadOnlyList<BleDevice> Scan(TimeSpan duration, Func<IBleAdapter> open)
    {
        const string Subject = "Bluetooth";
        using IBleAdapter adapter = Naming(Subject, open);
        return Naming(Subject, () => new BleScanner(adapter, BleTimeouts.Default).List(duration));
    }

    private static T Naming<T>(string name, Func<T> attempt)
    {
        try
        {
            return attempt();
        }
        catch (BleException failure)
        {
            throw failure.Of(name);
        }
    }

    /// <summary>A drop ends the wait, since nothing more will come until it is asked for again.</summary>
    private byte[]? NextPacket(int waitMilliseconds)
    {
        int pollInterval = (int)BleTimeouts.PollInterval.TotalMilliseconds;
        for (int left = waitMilliseconds; ; left -= pollInterval)
        {
            Cancel.ThrowIfCancellationRequested();
            LetDeviceGoOn();
            if (_packets.TryTake(out byte[]? packet, Math.Clamp(left, 0, pollInterval)) || left <= 0)
            {
                _packetsSinceWrite += packet is null ? 0 : 1;
                return packet;
            }

            if (_connection is not { IsUp: true })
            {
                Connected();
                return null;
            }
        }
    }

    private void LetDeviceGoOn()
    {
        while (_packets.Count == 0
            && _packetsBeforeWrite + _packetsSinceWrite >= WearableService.WindowPackets
            && _connection is { IsUp: true })
        {
            Write([WearableService.GoAhead], 0, 1);
        }
    }

    private IBleConnection Connected()
    {
        if (_connection is not { IsUp: true })
        {
            HangUp();
            _connection = Naming(_name, () => _connector.Reconnect(Cancel));
        }

        return _connection;
    }

    private void HangUp()
    {
        _connection?.Dispose();
        _connection = null;
    }
}
