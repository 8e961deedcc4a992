using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Recordings;

namespace EdgeApnea.Workflow;

/// <summary>A recording with all that was found in it.</summary>
/// <param name="Path">The file, which still holds the raw signals.</param>
public sealed record AnalysedNight(string Path, AnalysisRequest Request, Timeline Timeline, NightFindings Findings)
{
    /// <exception cref="IOException">The file cannot be read, or does not fit the request.</exception>
    public static AnalysedNight Of(string path, AnalysisRequest request)
    {
        // First, since it is quick to read and the likelier to need another option.
        Hypnogram? hypnogram =
            request.HypnogramPath is { } file ? Hypnogram.Read(file, request.StageCodes ?? StageCodes.None) : null;
        Night night = NightLoader.Load(path, options: request.Reading);
        LightsOut? period = request.Period == NightPeriod.Whole
            ? null
            : LightsOut.Place(request.Period, path, night.Start, Timeline.SecondsOf(night.Epochs));
        var timeline = new Timeline(night.Epochs, period?.Time);
        AlignedHypnogram? aligned = hypnogram?.AlignTo(
            night.Start,
            timeline.DurationSeconds,
            (timeline.Analysed.LightsOffSecond, timeline.Analysed.LightsOnSecond));

        string?[] warnings = [period?.Warning, .. aligned?.Warnings ?? [], .. night.Warnings];
        RecordingFacts facts = FactsOf(night) with { Warnings = [.. warnings.OfType<string>()] };
        ScoredStages? scored = aligned is null
            ? null
            : new ScoredStages(System.IO.Path.GetFileName(hypnogram!.Path), [.. aligned.Stages.Select(StageOf)]);
        return new AnalysedNight(path, request, timeline, NightFindings.Of(timeline, facts, scored));
    }

    /// <inheritdoc cref="Corrections.ApplyTo"/>
    public AnalysedNight With(Corrections corrections)
    {
        (Timeline timeline, NightFindings findings) = corrections.ApplyTo(Timeline, Findings);
        return this with { Timeline = timeline, Findings = findings };
    }

    private static SleepStage? StageOf(HypnogramStage stage) => stage switch
    {
        HypnogramStage.Wake => SleepStage.Wake,
        HypnogramStage.N1 => SleepStage.N1,
        HypnogramStage.N2 => SleepStage.N2,
        HypnogramStage.N3 => SleepStage.N3,
        HypnogramStage.Rem => SleepStage.Rem,
        _ => null,
    };

    private static RecordingFacts FactsOf(Night night) => new(night.Name, night.Start, OriginOf(night))
    {
        Channels = ChannelsOf(night),
        PulseChannel = night.Channels.GetValueOrDefault(SignalRole.Pulse),
        Spo2Uncalibrated = night.Spo2Uncalibrated,
    };

    private static RecordingOrigin OriginOf(Night night) => night.Origin switch
    {
        NightOrigin.Worn => RecordingOrigin.Worn,
        NightOrigin.Imported => RecordingOrigin.Imported,
        NightOrigin.Replayed => RecordingOrigin.Replayed,
        _ => RecordingOrigin.Synthetic,
    };

    private static Dictionary<SignalKind, string> ChannelsOf(Night night)
    {
        var channels = new Dictionary<SignalKind, string>();
        Take(SignalRole.Eeg, SignalKind.Eeg);
        Take(SignalRole.Eog, SignalKind.Eog);
        Take(SignalRole.Ecg, SignalKind.Ecg);
        Take(SignalRole.Beats, SignalKind.Ecg);
        Take(SignalRole.Spo2, SignalKind.Spo2);
        return channels;

        void Take(SignalRole role, SignalKind signal)
        {
            if (night.Channels.TryGetValue(role, out string? label))
            {
                channels.TryAdd(signal, label);
            }
        }
    }
}
