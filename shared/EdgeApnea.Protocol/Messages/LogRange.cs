namespace EdgeApnea.Protocol;

/// <summary>A stretch of one log of one night.</summary>
public readonly struct LogRange(int night, LogKind log, int offset, int length)
{
    public int Night { get; } = night;

    public LogKind Log { get; } = log;

    public int Offset { get; } = offset;

    public int Length { get; } = length;

    /// <summary>What is left without the first <paramref name="count"/> bytes.</summary>
    public LogRange Skip(int count) => new(Night, Log, Offset + count, Length - count);

    /// <summary>The first <paramref name="count"/> bytes, or all when there are fewer.</summary>
    public LogRange Take(int count) => new(Night, Log, Offset, count < Length ? count : Length);
}
