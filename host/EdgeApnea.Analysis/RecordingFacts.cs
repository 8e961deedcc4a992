namespace EdgeApnea.Analysis;

/// <summary>What is known of a recording besides its signals. Its texts come from users' files.</summary>
/// <param name="Start">Local time where it was recorded; null when the file gives none.</param>
public sealed record RecordingFacts(string Name, DateTime? Start, RecordingOrigin Origin)
{
    /// <summary>The label of the channel that served for each signal, where the file has labels.</summary>
    public IReadOnlyDictionary<SignalKind, string> Channels { get; init; } = new Dictionary<SignalKind, string>();

    /// <summary>The label of the channel that gave the oximeter's pulse rate.</summary>
    public string? PulseChannel { get; init; }

    /// <summary>What was wrong with the file, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether SpO2 came from light through a curve that was never fitted to a reference oximeter.</summary>
    public bool Spo2Uncalibrated { get; init; }
}
