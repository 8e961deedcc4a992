using EdgeApnea.Analysis;
using EdgeApnea.Recordings;
using EdgeApnea.Reports;

namespace EdgeApnea.Cli;

/// <summary>One recording, from its file to its report.</summary>
internal static class NightAnalysis
{
    /// <summary>Writes the report into the folder, and prints the warnings, the finding and the path.</summary>
    public static void Report(string file, string folder, Terminal terminal)
    {
        Night night = NightLoader.Load(file);
        var findings = NightFindings.Of(new Timeline(night.Epochs), FactsOf(night));
        string report = ReportFolder.Write(folder, findings);
        foreach (string warning in findings.Warnings)
        {
            terminal.Warn($"{night.Name}: {warning}");
        }

        terminal.Result(Verdict.InOneLine(findings));
        terminal.Result($"  {report}");
    }

    private static RecordingFacts FactsOf(Night night) => new(night.Name, night.Start, OriginOf(night))
    {
        Channels = night.Channels.Where(channel => SignalOf(channel.Key) is not null)
            .OrderBy(channel => channel.Key)
            .DistinctBy(channel => SignalOf(channel.Key))
            .ToDictionary(channel => SignalOf(channel.Key)!.Value, channel => channel.Value),
        Warnings = night.Warnings,
        Spo2Uncalibrated = night.Spo2Uncalibrated,
    };

    private static RecordingOrigin OriginOf(Night night) => night.Origin switch
    {
        NightOrigin.Worn => RecordingOrigin.Worn,
        NightOrigin.Imported => RecordingOrigin.Imported,
        NightOrigin.Replayed => RecordingOrigin.Replayed,
        _ => RecordingOrigin.Synthetic,
    };

    private static SignalKind? SignalOf(SignalRole role) => role switch
    {
        SignalRole.Eeg => SignalKind.Eeg,
        SignalRole.Eog => SignalKind.Eog,
        SignalRole.Ecg or SignalRole.Beats => SignalKind.Ecg,
        SignalRole.Spo2 => SignalKind.Spo2,
        _ => null,
    };
}
