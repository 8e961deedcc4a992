using EdgeApnea.Firmware;

namespace EdgeApnea.Simulator.Tests;

/// <summary>A card that fills, stalls, is pulled out, and loses its power in the middle of a write.</summary>
internal sealed class FaultyCard : ICard
{
    private readonly MemoryCard _card = new();
    private int _insertions;

    /// <summary>So many of the next writes fail.</summary>
    public int Failures { get; set; }

    public VirtualClock? Clock { get; set; }

    public long FreeBytes { get; set; } = int.MaxValue;

    /// <summary>The next write takes so long.</summary>
    public int StallMilliseconds { get; set; }

    /// <summary>Given a write's file and length, says how many of its bytes land before a power cut, if any.</summary>
    public Func<string, int, int?> CutsPower { get; set; } = (_, _) => null;

    public bool IsPulledOut
    {
        get;
        set => (field, _insertions) = (value, _insertions + 1);
    }

    private MemoryCard Mounted => IsPulledOut ? throw new IOException("No card.") : _card;

    public byte[] BytesOf(string name)
    {
        byte[] bytes = new byte[_card.LengthOf(name)];
        return bytes.Length == 0 ? bytes : bytes[.._card.Read(name, 0, bytes, 0, bytes.Length)];
    }

    public string[] List() => Mounted.List();

    public int LengthOf(string name) => Mounted.LengthOf(name);

    public ICardFile OpenToAppend(string name) => new OpenFile(this, name, Mounted.OpenToAppend(name), _insertions);

    public int Read(string name, int position, byte[] buffer, int offset, int count) =>
        Mounted.Read(name, position, buffer, offset, count);

    public int MeasureRoom(int mostBytes) => (int)Math.Min(Mounted.MeasureRoom(mostBytes), FreeBytes);

    public void Delete(string name) => Mounted.Delete(name);

    /// <summary>No handler in the firmware takes it, so the firmware does nothing more, as with no power.</summary>
    public sealed class PowerCutException : Exception;

    private sealed class OpenFile(FaultyCard card, string name, ICardFile file, int insertion) : ICardFile
    {
        public void Append(byte[] bytes, int count)
        {
            card.Clock?.Advance(card.StallMilliseconds * VirtualClock.Millisecond);
            card.StallMilliseconds = 0;
            if (insertion != card._insertions || card.Failures-- > 0)
            {
                throw new IOException("The card failed, or was taken out.");
            }

            if (card.CutsPower(name, count) is int landed)
            {
                file.Append(bytes, landed);
                throw new PowerCutException();
            }

            Assert.True(count <= card.FreeBytes, "On the board, a write to a full card never returns.");
            file.Append(bytes, count);
            card.FreeBytes -= count;
        }

        public void Dispose() => file.Dispose();
    }
}
