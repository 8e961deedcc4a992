namespace EdgeApnea.Protocol;

/// <summary>A night on a card, with the lengths of its logs. A log that is not there has a length of 0.</summary>
public sealed class NightEntry(int number, int summaryBytes, int rawBytes)
{
    /// <summary>From 1. It is unique on its card only: <see cref="NightHeader.Identity"/> tells nights apart.</summary>
    public int Number { get; } = number;

    public int SummaryBytes { get; } = summaryBytes;

    public int RawBytes { get; } = rawBytes;
}
