using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Reports;

namespace EdgeApnea.Documents.Fhir;

/// <summary>
/// The figures that a bundle holds. An absent signal has none, and a figure that its signal could not give has a reason
/// for a value. The AHI is always there, so that a night without one says so.
/// </summary>
internal static class NightFigures
{
    public static IReadOnlyList<Figure> Of(NightFindings night) =>
    [
        Ahi(night),
        .. night.Apnea is { } apnea ? Breathing(apnea) : [],
        .. night.Oximetry is { } oximetry ? Oxygen(oximetry, Statements.OfOxygen(night)) : [],
        .. night.Heart is not null || night.HeartRate is not null ? Heart(night) : [],
        .. night.Sleep is { } sleep ? Sleep(sleep, night.Corrected) : [],
        .. Recording(night),
    ];

    private static Figure Ahi(NightFindings night)
    {
        const string Name = "Estimated apnea-hypopnea index (AHI)";
        Figure figure = night.Apnea switch
        {
            null => new(Name, null, Unit.PerHour, "Needs SpO2 or heartbeats.")
            {
                Absence = Codes.Concept("Not assessed: the recording has no SpO2 or heartbeats.", Codes.NotPerformed),
            },
            { Ahi: { } ahi } apnea => Estimated(Name, ahi, apnea.Basis.InWords(), apnea) with
            {
                Severity = apnea.Severity.InWords(),
            },
            var apnea => new(Name, null, Unit.PerHour, "Estimated without airflow or effort.")
            {
                Absence = Codes.Concept($"Inconclusive. {apnea.InconclusiveReason}", Codes.Unknown),
                Interpretation = Codes.Indeterminate,
            },
        };

        // A low index that is read apart from its report must not reassure more than the report does.
        return figure with
        {
            Notes = [Statements.Finding(night), .. Statements.OfCorrections(night), .. Statements.OfOxygen(night)],
        };
    }

    private static IEnumerable<Figure> Breathing(ApneaFindings apnea)
    {
        if (apnea.RemAhi is { } rem)
        {
            yield return Estimated("Estimated AHI in REM sleep", rem, "REM sleep", apnea);
        }

        if (apnea.NonRemAhi is { } nonRem)
        {
            yield return Estimated("Estimated AHI in non-REM sleep", nonRem, "non-REM sleep", apnea);
        }

        yield return Time("Monitoring time", apnea.MonitoringSeconds, "Time in which apnea could be judged.");
    }

    private static Figure Estimated(string name, AhiEstimate ahi, string time, ApneaFindings apnea)
    {
        string signals = apnea.MainSignals.InWords() ?? "SpO2 or beats";
        string hours = NightClock.Length((int)Math.Round(ahi.Hours * 3600));
        string method = $"Estimated from {signals}, without airflow or effort, over {hours} of {time}.";
        return new(name, ahi.Ahi, Unit.PerHour, method) { Estimate = ahi };
    }

    private static IEnumerable<Figure> Oxygen(OximetryFindings oximetry, IReadOnlyList<string> notes)
    {
        string burdenTime = (oximetry.HypoxicBurden?.Basis ?? IndexBasis.Monitoring).InWords();
        Figure[] figures =
        [
            Odi(3, oximetry.Odi3),
            Odi(4, oximetry.Odi4),
            new("Mean SpO2", oximetry.MeanPercent, Unit.Percent, "Pulse oximetry, awake or asleep.")
            {
                Code = oximetry.IsDoubtful ? null : Codes.MeanOxygenSaturation,
            },
            new("Lowest SpO2", oximetry.MinimumPercent, Unit.WholePercent, "After a running median of 5 s."),
            new("Time with SpO2 under 90 % (T90)", oximetry.T90Percent, Unit.Percent, "Of the time with a reading."),
            new(
                "Hypoxic burden",
                oximetry.HypoxicBurden?.PercentMinutesPerHour,
                Unit.PercentMinutesPerHour,
                $"The area of desaturations, not of scored breathing events, per hour of {burdenTime}."),
            Time("Time with an SpO2 reading", oximetry.ValidSeconds, "Awake or asleep."),
        ];
        return figures.Select(figure => figure with { Notes = notes });
    }

    private static Figure Odi(int points, double? perHour) => new(
        $"Oxygen desaturation index (ODI {points} %)",
        perHour,
        Unit.PerHour,
        $"Falls of {points} points or more, per hour with a reading, awake or asleep.");

    private static IEnumerable<Figure> Heart(NightFindings night)
    {
        bool isPulse = night.Heart?.Rate is null && night.HeartRate is not null;
        string method = $"Of the means of each 30 s, from {(isPulse ? "the oximeter's pulse" : "heartbeats")}.";
        Figure Rate(string name, double? bpm) =>
            new(name, bpm, Unit.BeatsPerMinute, method) { Notes = Statements.OfRhythm(night) };

        yield return Rate("Mean heart rate", night.HeartRate?.MeanBpm) with { Code = Codes.MeanHeartRate };
        yield return Rate("Lowest heart rate", night.HeartRate?.LowestBpm);
        yield return Rate("Highest heart rate", night.HeartRate?.HighestBpm);
    }

    private static IEnumerable<Figure> Sleep(SleepFindings sleep, Corrected? corrected)
    {
        bool isStaged = sleep.StagedSeconds > 0;
        bool hasLightsOff = sleep.LightsOffSecond > 0;
        string source = sleep.Hypnogram is { } file ? $"A scorer's stages, from “{file}”."
            : corrected?.Epochs > 0 ? "Automatic stages, with a reviewer's corrections."
            : "Automatic stages.";
        var absence = Codes.Concept(
            isStaged ? "That sleep was not seen, or time without a stage could hide it." : "No time could be staged.",
            Codes.Unknown);
        Figure Share(SleepStage stage) =>
            new($"Share of sleep in {stage.InWords()}", sleep.SharePercent(stage), Unit.Percent, "Of sleep time.");

        Figure[] figures =
        [
            Time("Staged time", sleep.StagedSeconds, "Awake or asleep."),
            Time("Total sleep time", isStaged ? sleep.SleepSeconds : null, "N1, N2, N3 and REM in the staged time."),
            new("Sleep efficiency", sleep.EfficiencyPercent, Unit.Percent, "Of staged time."),
            Time("Sleep latency", sleep.LatencySeconds, hasLightsOff ? "From lights off." : "From the start.") with
            {
                Code = hasLightsOff ? Codes.DurationOfFallingAsleep : null,
            },
            Time("REM latency", sleep.RemLatencySeconds, "From the first sleep."),
            Time("Wake after sleep onset", sleep.WakeAfterOnsetSeconds, "Between the first sleep and the last."),
            Share(SleepStage.N1),
            Share(SleepStage.N2),
            Share(SleepStage.N3),
            Share(SleepStage.Rem),
        ];
        return figures.Select(figure => figure with { Method = $"{figure.Method} {source}", Absence = absence });
    }

    private static IEnumerable<Figure> Recording(NightFindings night)
    {
        yield return Time("Recording time", night.DurationSeconds, "From start to end, with or without signal.");
        if (night.IsPartlyAnalysed)
        {
            yield return Time("Analysed time", night.Analysed.Seconds, "The rest is in no other figure.");
        }
    }

    /// <summary>It rounds down, so that under 4 h never reads as 240 min.</summary>
    private static Figure Time(string name, int? seconds, string method) =>
        new(name, seconds * 10L / 60 / 10.0, Unit.Minutes, method);
}
