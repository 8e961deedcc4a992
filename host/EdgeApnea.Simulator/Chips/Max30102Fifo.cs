namespace EdgeApnea.Simulator;

/// <summary>The MAX30102's 32 samples of six bytes, with its pointers. When full it drops the newest.</summary>
internal sealed class Max30102Fifo(Violations violations)
{
    public const int SampleLength = 6;

    private const int Depth = 32;

    private readonly long[] _samples = new long[Depth];
    private long _shifting;

    public int Count { get; private set; }

    public int ReadPointer { get; private set; }

    public int WritePointer => (ReadPointer + Count) % Depth;

    public int Overflows { get; set; }

    public void SetPointers(int write, int read) => (ReadPointer, Count) = (read, (write - read + Depth) % Depth);

    public void Push(int red, int infrared)
    {
        if (Count == Depth)
        {
            violations.Add("MAX30102: the FIFO overran");
            Overflows = Math.Min(Overflows + 1, 31);
            return;
        }

        _samples[WritePointer] = ((long)red << 24) | (long)infrared;
        Count++;
    }

    /// <summary>The byte at that place in a burst. A sample leaves the FIFO with its first byte.</summary>
    public byte Shift(int place)
    {
        int withinSample = place % SampleLength;
        if (withinSample == 0)
        {
            Pop();
        }

        return (byte)(_shifting >> (8 * (SampleLength - 1 - withinSample)));
    }

    private void Pop()
    {
        if (Count == 0)
        {
            violations.Add("MAX30102: the FIFO was read while empty");
            return;
        }

        _shifting = _samples[ReadPointer];
        ReadPointer = (ReadPointer + 1) % Depth;
        Count--;
        Overflows = 0;
    }
}
