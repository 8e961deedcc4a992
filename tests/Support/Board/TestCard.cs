using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Testing;

/// <summary>A card in memory.</summary>
internal sealed class TestCard : ICard
{
    public Dictionary<string, List<byte>> Files { get; } = [];

    /// <summary>Writes fail once they would take more.</summary>
    public long FreeBytes { get; set; } = int.MaxValue;

    public bool IsPulledOut { get; set; }

    public int OpenFiles { get; set; }

    /// <summary>Room made in each new file, so that appending to it allocates nothing.</summary>
    public int ReservedBytes { get; set; }

    private Dictionary<string, List<byte>> Mounted => IsPulledOut ? throw new IOException("No card.") : Files;

    public void Add(int number, MadeUpNight night)
    {
        Files[$"{number:D8}.SUM"] = [.. night.Summary];
        Files[$"{number:D8}.RAW"] = [.. night.Raw];
    }

    /// <summary>Something of each record of a kind in a log.</summary>
    public List<T> Each<T>(string file, RecordKind kind, Func<LogReader, T> pick, int offset = 0)
    {
        var picked = new List<T>();
        for (var log = new LogReader(new MemoryStream([.. Files[file][offset..]]).Read); log.Next(kind);)
        {
            picked.Add(pick(log));
        }

        return picked;
    }

    public string[] List() => [.. Mounted.Keys.Reverse()];

    public int LengthOf(string name) => Mounted.GetValueOrDefault(name)?.Count ?? 0;

    public ICardFile OpenToAppend(string name)
    {
        Mounted.TryAdd(name, new List<byte>(ReservedBytes));
        OpenFiles++;
        return new OpenFile(this, name);
    }

    public int Read(string name, int position, byte[] buffer, int offset, int count)
    {
        List<byte> file = Mounted[name];
        count = Math.Clamp(file.Count - position, 0, count);
        file.CopyTo(Math.Min(position, file.Count), buffer, offset, count);
        return count;
    }

    public int MeasureRoom(int mostBytes) =>
        IsPulledOut ? throw new IOException("No card.") : (int)Math.Min(mostBytes, FreeBytes);

    public void Delete(string name) => FreeBytes += Mounted.Remove(name, out List<byte>? file) ? file.Count : 0;

    private sealed class OpenFile(TestCard card, string name) : ICardFile
    {
        public void Append(byte[] bytes, int count)
        {
            card.FreeBytes -= count <= card.FreeBytes ? count : throw new IOException("The card is full.");
            card.Mounted[name].AddRange(bytes.AsSpan(0, count));
        }

        public void Dispose() => card.OpenFiles--;
    }
}
