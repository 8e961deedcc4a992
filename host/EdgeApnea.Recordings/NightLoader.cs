using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>The one way from a file of any kind to a <see cref="Night"/>.</summary>
public static class NightLoader
{
    /// <param name="progress">Told how much is done, from 0 to 1.</param>
    /// <exception cref="IOException">
    /// The file is missing, empty, cut off or of another kind, or has no signal that analysis can use.
    /// </exception>
    public static Night Load(string path, IProgress<double>? progress = null, ReadOptions? options = null) =>
        InputFiles.Ending(path) == NightFile.Ending
            ? NightFile.Open(path).ToNight()
            : Import(SignalFile.Open(path, options), progress, options?.Labels);

    private static Night Import(
        SignalFile file, IProgress<double>? progress, IReadOnlyDictionary<SignalRole, string>? labels)
    {
        var feed = new SignalFeed(file, labels: labels);
        EpochSummary[] epochs = ParallelSummariser.Summarise(feed, progress);
        string name = Path.GetFileNameWithoutExtension(file.Path);
        return new Night(name, file.Start, file.Origin, feed.Channels, feed.Warnings, epochs)
        {
            Spo2Uncalibrated = file.Spo2Uncalibrated,
        };
    }
}
