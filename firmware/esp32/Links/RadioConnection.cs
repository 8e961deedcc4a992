using System;
using System.Threading;
using EdgeApnea.Protocol;

namespace EdgeApnea.Esp32;

/// <summary>Sends one notification. False when the radio has no room for it, or nobody listens.</summary>
internal delegate bool Notifier(byte[] packet);

/// <summary>
/// The byte stream of one Bluetooth connection. Anyone may connect and subscribe, so nothing is sent until a write
/// has come from a host that paired with the passkey. The radio's event thread and the firmware's both call it.
/// </summary>
internal sealed class RadioConnection(Notifier notify) : ILink
{
    private const int SmallestMtu = 23;
    private const int NotificationHeaderBytes = 3;
    private const int InboxBytes = 1_024;
    private const int RetryMilliseconds = 10;
    private const int Attempts = 100;

    private readonly byte[] _inbox = new byte[InboxBytes];
    private readonly object _inboxLock = new();
    private int _waiting;
    private bool _isTrusted;
    private bool _isClosed;

    public int Mtu { get; set; } = SmallestMtu;

    /// <summary>Takes a write of a paired host. False, with nothing kept, when there is no room.</summary>
    public bool Receive(byte[] packet)
    {
        lock (_inboxLock)
        {
            if (_waiting + packet.Length > InboxBytes)
            {
                return false;
            }

            Array.Copy(packet, 0, _inbox, _waiting, packet.Length);
            _waiting += packet.Length;
            _isTrusted = true;
            return true;
        }
    }

    /// <summary>Ends a write that is under way, so that its rest cannot reach the next host to connect.</summary>
    public void Close() => _isClosed = true;

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
    {
        for (; _waiting == 0 && waitMilliseconds > 0; waitMilliseconds -= RetryMilliseconds)
        {
            Thread.Sleep(RetryMilliseconds);
        }

        lock (_inboxLock)
        {
            count = count < _waiting ? count : _waiting;
            _waiting -= count;
            Array.Copy(_inbox, 0, buffer, offset, count);
            Array.Copy(_inbox, count, _inbox, 0, _waiting);
            return count;
        }
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        int end = offset + count;
        while (offset < end && _isTrusted)
        {
            int room = Mtu - NotificationHeaderBytes;
            byte[] packet = new byte[end - offset < room ? end - offset : room];
            Array.Copy(buffer, offset, packet, 0, packet.Length);
            offset += packet.Length;
            if (!Send(packet))
            {
                // One stall of a second is enough. The rest is dropped at once, until the host asks again.
                _isTrusted = false;
            }
        }
    }

    private bool Send(byte[] packet)
    {
        for (int attempt = 0; attempt < Attempts && !_isClosed; attempt++)
        {
            if (notify(packet))
            {
                return true;
            }

            Thread.Sleep(RetryMilliseconds);
        }

        return false;
    }
}
