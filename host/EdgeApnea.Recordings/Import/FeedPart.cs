using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>Signals of a file that can be summarised apart from the others, since channels share no state.</summary>
/// <param name="Settings">With every other signal absent.</param>
/// <param name="FillNext">Fills these signals' parts of the next second.</param>
/// <param name="Copy">Copies these signals' parts of the first summary to the second.</param>
internal sealed record FeedPart(
    SummariserSettings Settings, Action<SignalSecond> FillNext, Action<EpochSummary, EpochSummary> Copy);
