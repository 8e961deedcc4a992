using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Screening;

/// <summary>
/// A minute in which apnea is more likely than not, with what a reader can check in the signals. The detector also
/// weighs the minutes around it, so this is evidence and not the whole of its reasons.
/// </summary>
/// <param name="Fall">The deepest desaturation that an event in this minute could have caused.</param>
/// <param name="Swing">Null where beats did not serve.</param>
/// <param name="Stage">That of the minute's first half, or of its second where the first has none.</param>
public sealed record FlaggedMinute(
    int Minute, double Probability, ApneaSignals Signals, Desaturation? Fall, RateSwing? Swing, SleepStage? Stage);

/// <summary>The 5th and 95th percentiles of the heart rate from beat to beat.</summary>
public sealed record RateSwing(double LowBpm, double HighBpm);
