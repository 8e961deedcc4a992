using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// Joins a host to a device in the same process, on one thread. No time passes on it: where the host would wait,
/// the device is run instead, and a device with nothing to do counts as silence.
/// </summary>
public sealed class MemoryLink
{
    private readonly Queue<ArraySegment<byte>> _toDevice = new();
    private readonly Queue<ArraySegment<byte>> _toHost = new();

    public MemoryLink() => DeviceEnd = new End(_toDevice, _toHost, () => false);

    public ILink DeviceEnd { get; }

    /// <param name="stepDevice">Runs the device once, and returns false when it had nothing to do.</param>
    public ILink HostEnd(Func<bool> stepDevice) => new End(_toHost, _toDevice, stepDevice);

    private sealed class End(
        Queue<ArraySegment<byte>> incoming, Queue<ArraySegment<byte>> outgoing, Func<bool> stepPeer) : ILink
    {
        private ArraySegment<byte> _unread = [];

        public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
        {
            while (_unread.Count == 0)
            {
                if (incoming.Count > 0)
                {
                    _unread = incoming.Dequeue();
                }
                else if (!stepPeer())
                {
                    return 0;
                }
            }

            count = Math.Min(count, _unread.Count);
            _unread[..count].CopyTo(buffer, offset);
            _unread = _unread[count..];
            return count;
        }

        public void Write(byte[] buffer, int offset, int count) => outgoing.Enqueue(buffer[offset..(offset + count)]);
    }
}
