using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;

namespace EdgeApnea.Workflow;

/// <summary>
/// Finds the files of a night that are another export of one of its others. Joined, an export by another clock would
/// pass for a second oximeter, or for more of the night.
/// </summary>
public static class RepeatedExports
{
    /// <summary>Of files with the very same readings the first stays, unless a later one has more signals.</summary>
    /// <param name="passOver">Given the path of each that goes, and that of the one which stays.</param>
    public static Sitting Without(Sitting night, ReadOptions reading, Action<string, string> passOver)
    {
        List<ReadFile> kept = [];
        List<string> repeats = [];
        foreach (ReadFile export in night.Files.Where(_ => night.IsJoined).Select(path => Read(path, reading))
            .OfType<ReadFile>().OrderByDescending(each => each.Signals.Length))
        {
            if (kept.Find(export.Repeats) is { } original)
            {
                repeats.Add(export.Path);
                passOver(export.Path, original.Path);
            }
            else
            {
                kept.Add(export);
            }
        }

        return repeats is [] ? night : new Sitting(night.Files.Except(repeats));
    }

    /// <summary>Null for a file that cannot be read by itself, or that has too little to be known by.</summary>
    private static ReadFile? Read(string path, ReadOptions reading)
    {
        try
        {
            Night night = NightLoader.Load(path, options: reading);
            return TrendNight.DigestOf(new Timeline(night.Epochs)) is { } digest
                ? new(path, digest, [.. night.Recording.Labels.Keys])
                : null;
        }
        catch (RecordingException)
        {
            return null;
        }
    }

    private sealed record ReadFile(string Path, string Digest, SignalKind[] Signals)
    {
        public bool Repeats(ReadFile other) => Digest == other.Digest && !Signals.Except(other.Signals).Any();
    }
}
