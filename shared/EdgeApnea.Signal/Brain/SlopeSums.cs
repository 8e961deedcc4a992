namespace EdgeApnea.Signal;

/// <summary>What an epoch's steps from sample to sample add up to.</summary>
internal sealed class SlopeSums
{
    public long SlopeSquares { get; private set; }

    public long BendSquares { get; private set; }

    public int Crossings { get; private set; }

    public int Turns { get; private set; }

    public void Reset()
    {
        SlopeSquares = BendSquares = 0;
        Crossings = Turns = 0;
    }

    public void Add(long slopeSquares, long bendSquares, int crossings, int turns)
    {
        SlopeSquares += slopeSquares;
        BendSquares += bendSquares;
        Crossings += crossings;
        Turns += turns;
    }
}
