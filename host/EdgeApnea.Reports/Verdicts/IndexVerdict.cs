using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Airflow;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using static EdgeApnea.Reports.Phrases;

namespace EdgeApnea.Reports;

/// <summary>What the index says, or the lack of one, before anything else in the night qualifies it.</summary>
internal static class IndexVerdict
{
    private const int ShortNightSeconds = 4 * 3600;

    public static Verdict Of(NightFindings night) => night.Apnea switch
    {
        null => NotAssessed(night),
        { Ahi: { } ahi } apnea => Assessed(night, apnea, ahi),
        { Breathing.ApneaIndex: double index } apnea when apnea.IsOfApneasAlone() => ApneasAlone(night, apnea, index),
        var apnea => Inconclusive(night, apnea),
    };

    private static Verdict NotAssessed(NightFindings night) => new(
        "Sleep apnea was not assessed",
        [
            "Apnea is judged from airflow or effort, blood oxygen (SpO2) or heartbeats (ECG), and this recording has "
            + "none that could be used. It says nothing about breathing, for better or worse.",
            .. When(
                night.Sleep?.StagedSeconds > 0,
                $"The sleep stages below come from {(night.Sleep?.Hypnogram is null ? "the EEG" : "a scorer")}."),
        ],
        "To screen for sleep apnea, record a night with an oximeter or an ECG.",
        Tone.Undecided);

    private static Verdict Inconclusive(NightFindings night, ApneaFindings apnea) => new(
        "This night is inconclusive",
        [$"{apnea.Inconclusive} Sleep apnea is neither shown nor ruled out."],
        night.IsOnTreatment
            ? $"To see how well it works, record a whole night with {(night.IsOnMask ? "the mask" : "it")} and an "
                + $"oximeter. {IfTreatmentFails(night)}"
            : "Record another whole night with an oximeter, and check before sleep that each sensor sits firmly. If "
                + "that fails too, or if you are often sleepy by day, ask a doctor about a sleep study.",
        Tone.Undecided);

    /// <summary>Hypopneas are often most of a night's events, so few apneas are never reassuring.</summary>
    private static Verdict ApneasAlone(NightFindings night, ApneaFindings apnea, double index)
    {
        string time = $"{NightClock.Length(apnea.Breathing!.BasisSeconds())} of {apnea.Basis.InWords()}";
        string[] meaning =
        [
            index == 0 ? $"No apnea was found in {time}." : $"Breathing stopped {Often(index)} an hour, over {time}.",
            Caveats.ApneasAlone,
            .. When(apnea.MonitoringSeconds < ShortNightSeconds, Caveats.ShortTime),
        ];
        (string headline, string nextStep, Tone tone) = (night.IsOnTreatment, Severities.Of(index)) switch
        {
            (true, Severity.Normal) => (
                "Few apneas were found",
                $"{IfTreatmentFails(night)} A night with an oximeter as well would give the full index.",
                Tone.Undecided),
            (true, _) => ("This night still shows apneas", AskAboutTreatment(night), Tone.Caution),
            (false, Severity.Normal) => (
                "This night is inconclusive without an oximeter",
                "Record a whole night with an oximeter as well. If you are often sleepy by day, ask a doctor about a "
                + "sleep study.",
                Tone.Undecided),
            (false, _) => (
                "This night shows more apneas than is normal",
                "Show this report to a doctor. A whole night with an oximeter as well would show how severe it is.",
                Tone.Caution),
        };
        return new(headline, meaning, nextStep, tone);
    }

    private static Verdict Assessed(NightFindings night, ApneaFindings apnea, AhiEstimate ahi)
    {
        string subject = !apnea.IsShort ? "This night"
            : night.Analysed.Seconds < ShortNightSeconds ? "This short night"
            : "The short part of this night that could be judged";
        bool missesSome = apnea.IsOfApneasAlone() || night.Oximetry is { IsCoarse: true };
        string floor = missesSome && apnea.Severity < Severity.Severe ? "at least " : "";
        string suggests = $"suggests {floor}{apnea.Severity.InWords()} sleep apnea";
        (string headline, string nextStep, Tone tone) = (night.IsOnTreatment, apnea.Severity) switch
        {
            (true, Severity.Normal) => ("Few breathing pauses were found", IfTreatmentFails(night), Tone.Reassuring),
            (true, Severity.Mild) => ($"{subject} still {suggests}", AskAboutTreatment(night), Tone.Caution),
            (true, _) => (
                $"{subject} still {suggests}", $"{AskAboutTreatment(night)} Do so soon. {DoNotDrive}", Tone.Concern),
            (false, Severity.Normal) => (
                "This night shows little or no sleep apnea",
                $"One night at home cannot rule sleep apnea out. {SeeDoctorAnyway}",
                Tone.Reassuring),
            (false, Severity.Mild) => (
                $"{subject} {suggests}",
                $"{ShowDoctorIfMild} Mild apnea varies from night to night, so a second recording helps.",
                Tone.Caution),
            (false, _) => ($"{subject} {suggests}", SeeDoctorToConfirm, Tone.Concern),
        };
        return new(headline, [.. Rate(night, apnea, ahi), .. Grounds(apnea)], nextStep, tone);
    }

    private static string AskAboutTreatment(NightFindings night) =>
        "Show this report to whoever looks after your treatment, since "
        + $"{(night.IsOnMask ? "the pressure or the mask" : "it")} may need a change.";

    private static string[] Rate(NightFindings night, ApneaFindings apnea, AhiEstimate ahi)
    {
        (Severity low, Severity high) = (Severities.Of(ahi.Low), Severities.Of(ahi.High));
        Severity byFour = Severities.Of(apnea.Ahi4?.Ahi);
        string what = apnea.IsOfApneasAlone() ? "stopped"
            : apnea.Method == ScoringMethod.Airflow ? "paused or grew shallow"
            : "appears to have paused or grown shallow";
        return
        [
            $"Breathing {what} {Often(ahi.Ahi)} an hour{(apnea.Basis == IndexBasis.Sleep ? " during sleep" : "")}. "
            + Aim(night.IsOnTreatment),
            .. When(apnea.IsShort, Caveats.ShortTime),
            .. When(
                low != high && !apnea.IsOfApneasAlone(),
                $"A sleep laboratory might find it {low.InWords()} to {high.InWords()}."),
            .. When(
                apnea.Ahi4 is not null && byFour < apnea.Severity,
                $"By the stricter 4 % rule, which some laboratories use, it would be {byFour.InWords()}."),
            .. When(
                apnea.Basis == IndexBasis.Monitoring,
                "Time spent awake could not be left out, so this is a respiratory event index (REI), and the AHI "
                + "during sleep may be higher."),
        ];
    }

    /// <summary>What the signals that served could not show.</summary>
    private static string[] Grounds(ApneaFindings apnea)
    {
        bool hasSpo2 = apnea.MainSignals.HasFlag(ApneaSignals.Spo2);
        if (apnea is not { Method: ScoringMethod.Airflow, Breathing: { } breathing })
        {
            return When(!hasSpo2, "The result rests on heartbeats, which is less certain than with an oximeter.");
        }

        int inferred = breathing.SecondsFrom(BreathingSource.Indirect);
        return
        [
            .. When(!breathing.HasHypopneas, Caveats.ApneasAlone),
            .. When(
                breathing.HasHypopneas && !hasSpo2,
                "Shallow breathing was judged by the heartbeat, which is less certain than with an oximeter."),
            .. When(
                hasSpo2 && apnea.Severity == Severity.Normal,
                "Shallow breathing that disturbs sleep without lowering oxygen is not counted."),
            .. When(
                10 * inferred >= apnea.MonitoringSeconds,
                $"For {NightClock.Length(inferred)} the breathing sensors could not be used, so events there are "
                + "inferred."),
        ];
    }
}
