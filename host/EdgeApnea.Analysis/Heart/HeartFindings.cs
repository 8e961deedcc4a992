using EdgeApnea.Analysis.Breathing;

namespace EdgeApnea.Analysis.Heart;

/// <param name="BeatSeconds">Every beat, in rising order.</param>
/// <param name="Rate">Null when there were too few beats.</param>
/// <param name="Variability">Null then too, and when the rhythm makes it meaningless.</param>
public sealed record HeartFindings(
    IReadOnlyList<double> BeatSeconds, Rhythm Rhythm, HeartRate? Rate, HeartVariability? Variability)
{
    /// <summary>Null without the ECG itself, with too few clear minutes, or with an unreliable rhythm.</summary>
    public BreathingRate? Breathing { get; init; }

    /// <summary>Whether the rhythm hides what breathing does to the heart.</summary>
    public bool IsUnreliable => Rhythm is Rhythm.Irregular or Rhythm.Rigid;

    internal string? Warning => Rhythm switch
    {
        Rhythm.Irregular =>
            "The heart rhythm was irregular for most of the night, from atrial fibrillation, frequent extra beats or "
            + "a poor signal. Results from beats are unreliable, so they did not count toward apnea. Ask a doctor "
            + "to look at an ECG.",
        Rhythm.PartlyIrregular =>
            "The heart rhythm was irregular for part of the night, from extra beats, atrial fibrillation or a poor "
            + "signal. Results from beats are unreliable in that part. Ask a doctor to look at an ECG.",
        Rhythm.Rigid =>
            "The heart rhythm hardly varied, as with a pacemaker. Results from beats are unreliable, so they did "
            + "not count toward apnea.",
        Rhythm.PartlyRigid =>
            "The heart rhythm hardly varied for part of the night, as with a pacemaker. Results from beats are "
            + "unreliable in that part.",
        _ => null,
    };

    internal static HeartFindings Of(Timeline timeline)
    {
        var heart = new HeartFindings(
            Series.Of(timeline.Beats.Count, i => timeline.Beats[i].Seconds),
            RhythmCheck.Judge(timeline.Beats),
            HeartRate.FromBeats(timeline),
            Variability: null);
        return heart.IsUnreliable ? heart : heart with
        {
            Variability = HeartVariability.Of(timeline),
            Breathing = BreathingRate.Of(timeline),
        };
    }
}
