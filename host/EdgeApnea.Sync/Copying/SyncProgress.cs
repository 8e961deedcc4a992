using EdgeApnea.Protocol;

namespace EdgeApnea.Sync;

/// <summary>How far the fetching of one log has come. A night's summary log comes before its raw log.</summary>
/// <param name="Path">The file that the night will be in.</param>
/// <param name="DoneBytes">It starts above 0 when a broken sync is resumed.</param>
/// <param name="TotalBytes">What was asked for and the file does not hold yet; more than 0.</param>
public sealed record SyncProgress(int Night, string Path, LogKind Log, long DoneBytes, long TotalBytes);
