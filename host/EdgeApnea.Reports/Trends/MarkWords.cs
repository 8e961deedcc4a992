using EdgeApnea.Analysis.Trends;
using static EdgeApnea.Analysis.Trends.NightMarks;

namespace EdgeApnea.Reports.Trends;

/// <param name="Brief">For the night's row.</param>
/// <param name="Clause">To follow "On 3 nights,".</param>
internal record MarkWords(NightMarks Mark, string Brief, string Clause)
{
    private const string AskAboutOxygen = "Ask a doctor soon about the oxygen readings.";

    /// <summary>Those that change the verdict, the gravest first.</summary>
    public static SleeperWords[] OfSleeper { get; } =
    [
        new(LowOxygen, "low oxygen", "blood oxygen was low", AskAboutOxygen, Tone.Concern),
        new(
            CheyneStokes,
            "Cheyne-Stokes",
            "there were signs of Cheyne-Stokes breathing",
            "Ask soon to have your heart checked.",
            Tone.Concern),
        new(FrequentFalls, "frequent falls in SpO2", "blood oxygen fell often", AskAboutOxygen, Tone.Caution),
        new(
            HiddenLows,
            "lowest SpO2 missing",
            "the oximeter may have dropped its lowest readings",
            AskAboutOxygen,
            Tone.Caution),
        new(
            MostlyCentral,
            "mostly central",
            "most events looked central",
            "Ask a doctor about central sleep apnea.",
            Tone.Caution),
        new(
            HeartPauses,
            "heart pauses",
            "the heartbeat appears to have paused",
            "Show a doctor the ECG of those nights soon.",
            Tone.Caution),
        new(
            IrregularRhythm,
            "irregular rhythm",
            "the heart rhythm was irregular",
            "Ask a doctor for an ECG.",
            Tone.Caution),
        new(
            EventsInWake,
            "most events in wake",
            "most events lay in time taken for wake, and were not counted",
            "Ask a doctor whether that was broken sleep.",
            Tone.Caution),
    ];

    /// <summary>Those that are warnings about the figures.</summary>
    public static MarkWords[] OfRecording { get; } =
    [
        new(ShortNight, "short", "only a short time could be judged. It counts because it showed many events"),
        new(
            PartOfDay,
            "worst part of a day",
            "the recording ran for over 12 h. Only its most disturbed part counts, so the index may read high"),
        new(ApneasAlone, "apneas alone", "only apneas could be counted, so the full index may be much higher"),
        new(CoarseSpo2, "coarse SpO2", "the SpO2 readings were too coarse to show every fall"),
        new(DoubtfulSpo2, "doubtful SpO2", "the SpO2 readings looked more like a pulse rate, and are in no figure"),
        new(
            UncalibratedSpo2,
            "uncalibrated",
            "the wearable’s SpO2 curve was uncalibrated, so oxygen levels may be off by several points"),
        new(
            GuessedDate,
            "date guessed",
            "the file did not show whether the day or the month comes first, so check the date"),
        new(
            FilesDisagree,
            "files disagree",
            "two files gave different SpO2 for the same time. Check that both are this person’s"),
        new(Corrected, "corrected", "a reviewer corrected the automatic scoring"),
    ];

    /// <summary>"low oxygen, short"; empty for none.</summary>
    public static string Briefly(NightMarks marks) => string.Join(
        ", ", OfSleeper.Concat(OfRecording).Where(words => marks.HasFlag(words.Mark)).Select(words => words.Brief));
}

/// <param name="Advice">A sentence for the next step.</param>
internal sealed record SleeperWords(NightMarks Mark, string Brief, string Clause, string Advice, Tone Tone)
    : MarkWords(Mark, Brief, Clause);
