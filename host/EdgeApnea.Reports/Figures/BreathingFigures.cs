using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Airflow;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Reports;

internal static class BreathingFigures
{
    /// <summary>For one untreated night's apneas and hypopneas, per hour of sleep.</summary>
    public static Loinc AhiCode { get; } = new("69990-0", "Apnea hypopnea index 24 hour");

    public static Figure Ahi { get; } = new("apnea.ahi", "AHI", Unit.PerHour, night => night.Apnea?.Ahi?.Ahi)
    {
        Words = night => night.Apnea!.Ahi is null ? "inconclusive" : null,
        NameIn = night => night.Apnea!.IndexName(),
        Note = night => night.Apnea!.Ahi is { } ahi
            ? $"{night.Apnea.Rule()}, {Over(ahi, night.Apnea.Basis.InWords())}"
            : null,
        ComparedAs = "AHI",
        RecordName = "Estimated apnea-hypopnea index (AHI)",
        Method = night => night.Apnea switch
        {
            null => Terms.ApneaNeeds,
            { Ahi: { } ahi } apnea => Estimated(night, ahi, apnea.Basis.InWords()),
            { Breathing: { } breathing } => $"Sought in {breathing.SourcesInWords()}.",
            _ => "Estimated without airflow or effort.",
        },
        WhyMissing = night => night.Apnea is { } apnea
            ? $"Inconclusive. {apnea.Inconclusive}"
            : "Not assessed: the recording has no usable airflow, effort, SpO2 or heartbeats.",
        Code = night => night is { IsOnTreatment: false, Apnea: { Basis: IndexBasis.Sleep } apnea }
            && !apnea.IsOfApneasAlone()
                ? AhiCode
                : null,
        Estimate = night => night.Apnea?.Ahi,
    };

    public static FigureGroup Group { get; } = new("Breathing", night => night.Apnea is not null,
    [
        Ahi,
        Figure.InWords("Likely range", night => night.Apnea!.Ahi?.Range(), _ => Terms.Interval),
        Bound("apnea.ahiLow", "Lower end of the AHI’s range", ahi => ahi.Low),
        Bound("apnea.ahiHigh", "Upper end of the AHI’s range", ahi => ahi.High),
        new("apnea.ahi4", "AHI by the 4 % rule", Unit.PerHour, night => night.Apnea?.Ahi4?.Ahi)
        {
            NameIn = night => $"{night.Apnea!.IndexName()} by the 4 % rule",
            Note = night => night.Apnea!.Ahi4!.Hours < night.Apnea.Ahi?.Hours
                ? Over(night.Apnea.Ahi4, "that, with SpO2")
                : null,
            ComparedAs = "AHI 4 %",
            RecordName = "Estimated AHI by the 4 % rule",
            Method = night => "The events with a fall in SpO2 of 4 points or more, and any scored as apneas, "
                + $"{Over(night.Apnea!.Ahi4!, $"{night.Apnea.Basis.InWords()} with SpO2")}.",
            Estimate = night => night.Apnea?.Ahi4,
        },
        InStages("apnea.ahiRem", "REM", night => night.Apnea?.RemAhi, isCompared: true),
        InStages("apnea.ahiNonRem", "non-REM", night => night.Apnea?.NonRemAhi),
        new("apnea.monitoringSeconds", "Monitoring time", Unit.Duration, night => night.Apnea?.MonitoringSeconds)
        {
            Note = _ => "with usable signal",
            ComparedAs = "Monitoring time",
            Method = _ => "Time in which apnea could be judged.",
        },
        new(
            "derived.flaggedMinutes",
            "Flagged minutes",
            Unit.Count,
            night => night.Apnea is { MonitoringSeconds: > 0 } apnea ? apnea.Flagged.Count : null)
        {
            Note = night => night.Apnea!.Method == ScoringMethod.Airflow ? "with an event" : "apnea likely",
            Method = night => "Minutes in which the model finds apnea or hypopnea more likely than not"
                + (night.Apnea!.Breathing is null ? "." : ", or, where breathing was scored, in which an event lies."),
        },
        Figure.InWords("Judged from", night => night.Apnea!.MainSignals.InWords()),
        .. Series.Of(BreathingTerms.Sources.Length, i => TimeFrom(BreathingTerms.Sources[i])),
        new("heart.breathsPerMinute", "Breathing rate", Unit.PerMinute, night => night.Heart?.Breathing?.PerMinute)
        {
            Note = night => $"from {NightClock.Length(60 * night.Heart!.Breathing!.ClearMinutes)} of ECG",
        },
    ]);

    /// <summary>For programs. People read both ends in one row.</summary>
    private static Figure Bound(string key, string name, Func<AhiEstimate, double> end) =>
        new(key, name, Unit.PerHour, night => night.Apnea?.Ahi is { } ahi ? end(ahi) : null) { Applies = _ => false };

    private static Figure TimeFrom(BreathingSource source) => new(
        $"derived.{source.JsonName()}ScoredSeconds",
        $"Scored from {source.InWords()}",
        Unit.Duration,
        night => night.Apnea?.Breathing?.SecondsFrom(source))
    {
        Applies = night => night.Apnea!.Breathing?.SecondsFrom(source) > 0,
        RecordName = $"Time scored from {source.InWords()}",
        Method = _ => "Awake or asleep.",
        Times = night => night.Apnea!.Breathing!.Stretches.Where(each => each.Source == source)
            .Select(each => new NamedTime($"source.{source.JsonName()}", $"scored from {source.InWords()}", each.Time)),
    };

    private static Figure InStages(
        string key, string stages, Func<NightFindings, AhiEstimate?> estimate, bool isCompared = false) =>
        new(key, $"AHI in {stages}", Unit.PerHour, night => estimate(night)?.Ahi)
        {
            ComparedAs = isCompared ? $"AHI in {stages}" : null,
            RecordName = $"Estimated AHI in {stages} sleep",
            Method = night => Estimated(night, estimate(night)!, $"{stages} sleep"),
            Estimate = estimate,
        };

    public static string Estimated(NightFindings night, AhiEstimate ahi, string time) =>
        (night.Apnea!.Breathing is { } breathing
            ? $"From {breathing.SourcesInWords()}, "
            : $"Estimated from {night.Apnea.MainSignals.InWords() ?? "SpO2 or beats"}, without airflow or effort, ")
        + $"{Over(ahi, time)} ({night.Apnea.IndexName()}, {night.Apnea.Rule()}).";

    public static string Over(AhiEstimate ahi, string time) =>
        $"over {NightClock.Length((int)Math.Round(ahi.Hours * 3600))} of {time}";
}
