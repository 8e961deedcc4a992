namespace EdgeApnea.Sync;

/// <summary>What became of one night in a sync.</summary>
/// <param name="Number">Its number on the card.</param>
/// <param name="Path">Its file, also when that was there already. Null when it was skipped or failed.</param>
/// <param name="Warnings">One line each, naming the source and the night.</param>
/// <param name="Failure">One line on why it could not be copied; null when nothing failed.</param>
public sealed record SyncedNight(int Number, string? Path, IReadOnlyList<string> Warnings, string? Failure = null)
{
    /// <inheritdoc cref="NightTransfer.LacksNeededRaw"/>
    internal bool LacksNeededRaw { get; init; }
}
