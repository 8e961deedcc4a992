using System.Collections.Concurrent;
using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Testing;

/// <summary>
/// The far side of the air: a radio's name, keys and MTU, with the whole firmware behind it on a thread of its own.
/// </summary>
internal sealed class StandInWearable : ILink, IDisposable
{
    /// <summary>The passkey on its label.</summary>
    public const int Label = 740_721;

    private readonly BlockingCollection<byte> _requests = [];
    private readonly Task _serving;
    private volatile bool _stopped;

    /// <summary>Gives the board its passkey by cable, and presses its button on USB so that no night starts.</summary>
    /// <param name="name">In place of the one that the firmware gives.</param>
    public StandInWearable(TestBoard board, string? name = null, string address = "34:85:18:00:E5:F6")
    {
        var cable = new MemoryLink();
        Wearable firmware = board.Serve(cable.DeviceEnd);
        DeviceClient.Connect(cable.HostEnd(() => firmware.Poll(0)), "cable").SetPasskey(Label);
        board.Radio.PairedHost = this;
        board.IsOnUsb = true;
        board.Presses++;
        firmware.Poll(0);

        (string ownName, Passkey) = Assert.NotNull(board.Radio.Advertised);
        (Name, Address) = (name ?? ownName, address);
        _serving = Task.Factory.StartNew(() => Serve(firmware), TaskCreationOptions.LongRunning);
    }

    public string Name { get; }

    /// <summary>As the firmware gave it to the radio.</summary>
    public int Passkey { get; }

    public string Address { get; }

    public bool IsAdvertising { get; set; } = true;

    public bool HasService { get; set; } = true;

    /// <summary>Without one it pairs with anybody, and asks for no passkey.</summary>
    public bool HasDisplay { get; set; } = true;

    /// <summary>Of the next connection.</summary>
    public ushort Mtu { get; set; } = 247;

    public Bond Bond { get; set; }

    /// <summary>So many of the next connections break as soon as they are made.</summary>
    public int FalseStarts { get; set; }

    /// <summary>Called before each packet of replies goes out, with the count of those before it.</summary>
    public Action<int> BeforePacket { get; set; } = _ => { };

    /// <summary>The packets that have crossed the air to the device.</summary>
    public ConcurrentQueue<byte[]> Written { get; } = [];

    /// <summary>The packets that have crossed the air from it.</summary>
    public ConcurrentQueue<byte[]> Notified { get; } = [];

    /// <summary>What BlueZ makes of it, while it is connected.</summary>
    public StandInDevice? Peer { get; set; }

    public void Receive(byte[] packet)
    {
        Written.Enqueue(packet);
        Array.ForEach(packet, _requests.Add);
    }

    public void DropConnection() => Peer?.Disconnect();

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
    {
        int taken = 0;
        while (taken < count && _requests.TryTake(out byte value, taken == 0 ? waitMilliseconds : 0))
        {
            buffer[offset + taken++] = value;
        }

        return taken;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        if (Peer is not { } peer)
        {
            return;
        }

        foreach (byte[] packet in buffer[offset..(offset + count)].Chunk(peer.Mtu - 3))
        {
            BeforePacket(Notified.Count);
            if (!peer.Notify(packet))
            {
                return;
            }

            Notified.Enqueue(packet);
        }
    }

    public void Dispose()
    {
        _stopped = true;
        _serving.Wait();
        _requests.Dispose();
    }

    private void Serve(Wearable firmware)
    {
        while (!_stopped)
        {
            if (!firmware.Poll(0))
            {
                Thread.Sleep(1);
            }
        }
    }
}

/// <summary>The keys that a device holds for the PC.</summary>
internal enum Bond
{
    None,
    Unauthenticated,
    ByPasskey,
}
