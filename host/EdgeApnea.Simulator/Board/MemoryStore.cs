using EdgeApnea.Firmware;

namespace EdgeApnea.Simulator;

/// <summary>A board's flash that lasts as long as the process.</summary>
internal sealed class MemoryStore : IStore
{
    private byte[] _bytes = [];

    public byte[] Load() => _bytes;

    public void Save(byte[] bytes) => _bytes = bytes;
}
