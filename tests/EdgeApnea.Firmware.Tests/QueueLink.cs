using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

/// <summary>One end of a link that never waits.</summary>
internal sealed class QueueLink(Queue<byte> incoming, Queue<byte> outgoing) : ILink
{
    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
    {
        int read = 0;
        while (read < count && incoming.TryDequeue(out byte next))
        {
            buffer[offset + read++] = next;
        }

        return read;
    }

    public void Write(byte[] buffer, int offset, int count) =>
        Array.ForEach(buffer[offset..(offset + count)], outgoing.Enqueue);
}
