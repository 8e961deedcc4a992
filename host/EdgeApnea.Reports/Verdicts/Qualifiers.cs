using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Screening;
using static EdgeApnea.Reports.Phrases;

namespace EdgeApnea.Reports;

/// <summary>What oxygen, stages and the heart add to a verdict. None makes it more reassuring.</summary>
internal static class Qualifiers
{
    /// <summary>A low index must not reassure when oxygen was low, or fell often.</summary>
    public static Verdict WithOxygen(Verdict verdict, NightFindings night) => night.Oximetry switch
    {
        { IsLow: true, Odi3: >= Severities.ModerateAhi and var odi } oximetry
            when verdict.Tone == Tone.Undecided && oximetry.ValidSeconds >= OximetryFindings.LeastSecondsForRate => new(
                $"{verdict.Headline}, but blood oxygen was low and fell often, as it does in sleep apnea",
                [
                    .. verdict.Meaning,
                    $"Oxygen fell by 3 points or more {Often(odi)} an hour, to as low as {oximetry.MinimumPercent} %.",
                ],
                $"{SeeDoctorSoon} {DoNotDrive}",
                Tone.Concern),
        { IsLow: true } oximetry => verdict.Qualified(
            "blood oxygen was low",
            (night.Clock.ShowsDates
                ? $"Blood oxygen was low for hours at a time, down to {oximetry.MinimumPercent} %. "
                : $"Blood oxygen averaged {oximetry.MeanPercent:0} % and went as low as {oximetry.MinimumPercent} %. ")
            + "Lung or heart disease, altitude or a badly seated sensor can also lower the readings.",
            Tone.Concern),
        { FallsOften: true, Odi3: double odi } when verdict.Tone is Tone.Reassuring or Tone.Undecided =>
            verdict.Qualified(
                "blood oxygen fell often",
                $"Blood oxygen fell by 3 points or more {Often(odi)} an hour, as it does in sleep apnea.",
                Tone.Caution),
        _ => verdict,
    };

    /// <summary>Apnea breaks sleep up, and the stages may then call it wake.</summary>
    public static Verdict WithEventsInWake(Verdict verdict, NightFindings night) =>
        night.Apnea is not { HasMostEventsInWake: true } ? verdict : verdict with
        {
            Headline = verdict.Tone == Tone.Reassuring
                ? "Few breathing pauses were found in sleep, but many in time taken for wake"
                : verdict.Headline,
            Meaning =
            [
                .. verdict.Meaning,
                "Most pauses lay in time that looked like wake, and were not counted. If that was broken sleep, "
                + "they are sleep apnea.",
            ],
            NextStep = verdict.Tone == Tone.Reassuring ? "Show this report to a doctor." : verdict.NextStep,
            Tone = verdict.Tone == Tone.Concern ? Tone.Concern : Tone.Caution,
        };

    /// <summary>The index is then of one part, and the other figures are not.</summary>
    public static Verdict WithManyNights(Verdict verdict, NightFindings night) => night.Apnea?.Night is not { } part
        ? verdict
        : verdict.Saying(
            $"The recording is more than a night. This result is of its most disturbed part, "
            + $"{night.Clock.InWords(part)}.");

    /// <summary>Hours in which the rhythm hides apnea count as calm ones, unless the oximeter saw them too.</summary>
    public static Verdict WithDoubtfulBeats(Verdict verdict, NightFindings night) =>
        night is { Heart.Rhythm: Rhythm.PartlyIrregular or Rhythm.PartlyRigid, Apnea: { Ahi: not null } apnea }
        && !apnea.MainSignals.HasFlag(ApneaSignals.Spo2)
            ? verdict with
            {
                Meaning = [.. verdict.Meaning, "For part of the night the heart's rhythm could have hidden apnea."],
                Tone = verdict.Tone == Tone.Reassuring ? Tone.Caution : verdict.Tone,
            }
            : verdict;

    public static Verdict WithRhythm(Verdict verdict, NightFindings night) =>
        night.Heart?.Rhythm != Rhythm.Irregular ? verdict : verdict with
        {
            NextStep = $"{verdict.NextStep} The heart rhythm was irregular, so ask a doctor for an ECG as well.",
            Tone = verdict.Tone == Tone.Reassuring ? Tone.Caution : verdict.Tone,
        };

    public static Verdict WithPauses(Verdict verdict, NightFindings night) =>
        night.Heart?.Pauses is not [_, ..] ? verdict : verdict with
        {
            NextStep = $"{verdict.NextStep} The heartbeat appears to have paused, so show the ECG to a doctor soon.",
            Tone = verdict.Tone == Tone.Reassuring ? Tone.Caution : verdict.Tone,
        };

    private static Verdict Qualified(this Verdict verdict, string clause, string explanation, Tone tone) => new(
        verdict.Tone switch
        {
            Tone.Reassuring => $"Few breathing pauses were found, but {clause}",
            Tone.Undecided => $"{verdict.Headline}, but {clause}",
            _ => $"{verdict.Headline}, and {clause}",
        },
        [.. verdict.Meaning, explanation],
        verdict.Tone == Tone.Concern
            ? verdict.NextStep
            : $"{SeeDoctorSoon} The oxygen readings need a closer look in their own right.",
        tone);
}
