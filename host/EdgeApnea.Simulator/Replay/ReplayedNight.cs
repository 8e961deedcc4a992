namespace EdgeApnea.Simulator;

/// <summary>What a replay added to the card.</summary>
/// <param name="Number">The night's number on the card.</param>
/// <param name="Warnings">Whole sentences that do not name the file. The night's logs do not hold them.</param>
public sealed record ReplayedNight(int Number, TimeSpan Duration, IReadOnlyList<string> Warnings);
