using System.Buffers;
using System.Globalization;
using System.Text.Json;
using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Coverage;
using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Studies;

namespace EdgeApnea.Reports.Json;

/// <summary>night.json, which users' scripts read: fields may be added, but none changed.</summary>
public static class NightJson
{
    public const int SchemaVersion = 1;

    /// <summary>Enough for most nights, so that the buffer seldom has to double.</summary>
    private const int BytesPerSecond = 16;

    /// <summary>One line of UTF-8. The same findings always give the same bytes.</summary>
    public static byte[] Render(NightFindings night)
    {
        var bytes = new ArrayBufferWriter<byte>(BytesPerSecond * night.DurationSeconds + 1);
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteNumber("schemaVersion", SchemaVersion);
            json.Object("recording", night, Recording);
            json.Object("apnea", night.Apnea, Apnea);
            json.Object("sleep", night.Sleep, Sleep);
            json.Object("oximetry", night.Oximetry, Oximetry);
            json.Object("heart", night.Heart, Heart);
            json.Objects("quality", night.Quality, Quality);
            json.Array("warnings", night.Warnings, json.WriteStringValue);
            if (night.Corrected is not null)
            {
                json.Object("corrected", night.Corrected, Corrected);
            }

            if (night.Studies.Count > 0)
            {
                json.Objects("studies", night.Studies, Study);
            }

            json.WriteEndObject();
        }

        return [.. bytes.WrittenSpan, (byte)'\n'];
    }

    private static void Recording(Utf8JsonWriter json, NightFindings night)
    {
        RecordingFacts recording = night.Recording;
        json.WriteString("start", recording.Start?.ToString("s", CultureInfo.InvariantCulture));
        json.WriteNumber("durationSeconds", night.DurationSeconds);
        json.WriteNumber("lightsOffSecond", night.Analysed.LightsOffSecond);
        json.WriteNumber("lightsOnSecond", night.Analysed.LightsOnSecond);
        json.WriteNumber("analysedSeconds", night.Analysed.Seconds);
        json.WriteString("name", recording.Name);
        json.WriteString("origin", recording.Origin.JsonName());
        json.WriteBoolean("spo2Uncalibrated", night.HasUncalibratedOximetry);
        json.WriteStartObject("channels");
        for (SignalKind signal = SignalKind.Eeg; signal <= SignalKind.Spo2; signal++)
        {
            if (recording.Channels.TryGetValue(signal, out string? label))
            {
                json.WriteString(signal.JsonName(), label);
            }
        }

        if (recording.PulseChannel is { } pulse)
        {
            json.WriteString("pulse", pulse);
        }

        json.WriteEndObject();
    }

    private static void Corrected(Utf8JsonWriter json, Corrected corrected)
    {
        json.WriteNumber("stagedEpochs", corrected.Epochs);
        json.WriteNumber("countedMinutes", corrected.Minutes);
        json.WriteNumber("struckDesaturations", corrected.Falls);
        json.WriteNumber("excludedSeconds", corrected.ExcludedSeconds);
        json.Number("automaticAhi", corrected.Automatic.Apnea?.Ahi?.Ahi);
    }

    private static void Study(Utf8JsonWriter json, StudyFinding study)
    {
        json.WriteString("file", study.File);
        json.WriteString("study", study.Model.Study);
        json.WriteString("task", study.Model.Task);
        json.WriteBoolean("quick", study.Model.Quick);
        json.Number("accuracy", study.Model.Accuracy, 3);
        json.Number("kappa", study.Model.Kappa, 3);
        json.Array("classes", study.Model.Classes, json.WriteStringValue);
        json.WriteString("unusedReason", study.Obstacle);
        json.Number("startSecond", study.Obstacle is null ? study.StartSecond : null);
        json.Number("stretchSeconds", study.Obstacle is null ? study.StretchSeconds : null);
        json.Array("found", study.Found, found => json.NumberValue(found, 0));
    }

    private static void Apnea(Utf8JsonWriter json, ApneaFindings apnea)
    {
        json.Array("minuteProbability", apnea.Minutes, minute => json.NumberValue(Probability(minute.Probability), 3));
        json.Number("ahi", apnea.Ahi?.Ahi);
        json.Number("ahiLow", apnea.Ahi?.Low);
        json.Number("ahiHigh", apnea.Ahi?.High);
        json.WriteString("severity", apnea.Severity.JsonName());
        json.WriteString("inconclusiveReason", apnea.InconclusiveReason);
        json.WriteString("basis", apnea.Basis.JsonName());
        json.Number("basisSeconds", apnea.Ahi?.Hours * 3600, 0);
        json.WriteNumber("monitoringSeconds", apnea.MonitoringSeconds);
        json.WriteString("signals", apnea.MainSignals.JsonName());
        json.Number("ahiRem", apnea.RemAhi?.Ahi);
        json.Number("ahiNonRem", apnea.NonRemAhi?.Ahi);
        json.Objects("flaggedMinutes", apnea.Flagged, Flagged);
    }

    /// <summary>Rounded down, so that a script's test for 0.5 or more finds exactly the flagged minutes.</summary>
    private static double? Probability(double? exact) => exact is double value ? Math.Floor(value * 1000) / 1000 : null;

    private static void Flagged(Utf8JsonWriter json, FlaggedMinute minute)
    {
        json.WriteNumber("minute", minute.Minute);
        json.WriteString("signals", minute.Signals.JsonName());
        json.WriteString("stage", minute.Stage?.Letters());
        json.Number("nadirSecond", minute.Fall?.NadirSecond);
        json.Number("depth", minute.Fall?.DepthPercent);
        json.Number("lowBpm", minute.Swing?.LowBpm, 0);
        json.Number("highBpm", minute.Swing?.HighBpm, 0);
    }

    private static void Sleep(Utf8JsonWriter json, SleepFindings sleep)
    {
        json.Array("stages", sleep.Stages, stage => json.WriteStringValue(stage?.Letters()));
        json.WriteString("source", sleep.Hypnogram is null ? "model" : "scorer");
        json.WriteString("hypnogram", sleep.Hypnogram);
        json.WriteNumber("stagedSeconds", sleep.StagedSeconds);
        json.Number("sleepSeconds", sleep.StagedSeconds > 0 ? sleep.SleepSeconds : null);
        json.Number("efficiencyPercent", sleep.EfficiencyPercent);
        json.Number("latencySeconds", sleep.LatencySeconds);
        json.Number("remLatencySeconds", sleep.RemLatencySeconds);
        json.Number("wasoSeconds", sleep.WakeAfterOnsetSeconds);
        json.Number("awakenings", sleep.Awakenings);
        json.Number("n1Percent", sleep.SharePercent(SleepStage.N1));
        json.Number("n2Percent", sleep.SharePercent(SleepStage.N2));
        json.Number("n3Percent", sleep.SharePercent(SleepStage.N3));
        json.Number("remPercent", sleep.SharePercent(SleepStage.Rem));
    }

    private static void Oximetry(Utf8JsonWriter json, OximetryFindings oximetry)
    {
        json.WriteNumber("validSeconds", oximetry.ValidSeconds);
        json.Number("mean", oximetry.MeanPercent);
        json.Number("minimum", oximetry.MinimumPercent);
        json.Number("odi3", oximetry.Odi3);
        json.Number("odi4", oximetry.Odi4);
        json.Number("t90Percent", oximetry.T90Percent);
        json.WriteBoolean("low", oximetry.IsLow);
        json.Number("hypoxicBurden", oximetry.HypoxicBurden?.PercentMinutesPerHour);
        json.WriteString("hypoxicBurdenBasis", oximetry.HypoxicBurden?.Basis.JsonName());
        json.Object("pulse", oximetry.Pulse, Rate);
        json.Objects("desaturations", oximetry.Desaturations, Fall);
    }

    private static void Fall(Utf8JsonWriter json, Desaturation fall)
    {
        json.WriteNumber("startSecond", fall.StartSecond);
        json.WriteNumber("nadirSecond", fall.NadirSecond);
        json.WriteNumber("endSecond", fall.EndSecond);
        json.WriteNumber("baseline", fall.BaselinePercent);
        json.WriteNumber("depth", fall.DepthPercent);
    }

    private static void Heart(Utf8JsonWriter json, HeartFindings heart)
    {
        json.Array("beatSeconds", heart.BeatSeconds, json.SecondsValue);
        json.WriteString("rhythm", heart.Rhythm.JsonName());
        json.Object("rate", heart.Rate, Rate);
        json.Object("hrv", heart.Variability, Variability);
        json.Number("breathsPerMinute", heart.Breathing?.PerMinute);
    }

    private static void Rate(Utf8JsonWriter json, HeartRate rate)
    {
        json.Number("meanBpm", rate.MeanBpm);
        json.Number("lowestBpm", rate.LowestBpm);
        json.Number("highestBpm", rate.HighestBpm);
    }

    private static void Variability(Utf8JsonWriter json, HeartVariability hrv)
    {
        json.Number("meanRrMilliseconds", hrv.MeanRrMilliseconds);
        json.Number("sdnnMilliseconds", hrv.SdnnMilliseconds);
        json.Number("rmssdMilliseconds", hrv.RmssdMilliseconds);
        json.Number("pnn50Percent", hrv.Pnn50Percent);
        json.Number("vlf", hrv.Spectrum?.Vlf);
        json.Number("lf", hrv.Spectrum?.Lf);
        json.Number("hf", hrv.Spectrum?.Hf);
    }

    private static void Quality(Utf8JsonWriter json, QualityTrack track)
    {
        json.WriteString("signal", track.Signal.JsonName());
        json.WriteNumber("usableSeconds", track.UsableSeconds);
        json.Objects("faults", track.Faults, Fault);
    }

    private static void Fault(Utf8JsonWriter json, QualityRun run)
    {
        json.WriteNumber("startSecond", run.StartSecond);
        json.WriteNumber("endSecond", run.EndSecond);
        json.WriteString("cause", run.Quality.JsonName());
    }
}
