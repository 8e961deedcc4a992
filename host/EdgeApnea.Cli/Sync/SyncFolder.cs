using System.Globalization;
using System.Text.RegularExpressions;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>
/// The folder that nights are synced to. It knows a night by its identity, whatever its file is called now, and
/// leaves alone any file that it cannot read.
/// </summary>
internal sealed partial class SyncFolder
{
    private readonly string _folder;
    private readonly List<(Guid Identity, string Path)> _nights = [];

    public SyncFolder(string folder)
    {
        if (File.Exists(folder))
        {
            throw new IOException($"{folder}: this is a file. Give a folder to sync to.");
        }

        _folder = folder;
        string[] paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + NightFile.Ending) : [];
        foreach (string path in paths.Order(StringComparer.Ordinal))
        {
            if (Open(path, verifyRaw: false) is NightFile night)
            {
                Remember(night.Header.Identity, path);
            }
        }
    }

    public void Remember(Guid identity, string path) => _nights.Add((identity, path));

    /// <summary>The fullest intact copy of a night; null when there is none.</summary>
    public NightFile? Find(Guid identity) => _nights
        .Where(night => night.Identity == identity)
        .Select(night => Open(night.Path, verifyRaw: true))
        .OfType<NightFile>()
        .MaxBy(night => night.Summary.Length + (night.Raw?.Length ?? 0));

    /// <summary>Such as 2026-01-05_2230_S014.night, with a number added while that name is taken.</summary>
    public string NewPath(NightHeader header)
    {
        string start = header.StartTicks == 0
            ? "undated"
            : new DateTime(header.StartTicks).ToString("yyyy-MM-dd_HHmm", CultureInfo.InvariantCulture);
        string label = UnsafeCharacters().Replace(header.Label, "-").Trim('-');
        string name = label.Length == 0 ? start : $"{start}_{label}";
        return Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.Combine(_folder, name + (number == 1 ? "" : $"_{number}") + NightFile.Ending))
            .First(path => !Path.Exists(path));
    }

    private static NightFile? Open(string path, bool verifyRaw)
    {
        try
        {
            NightFile night = NightFile.Open(path);
            if (verifyRaw)
            {
                night.VerifyRaw();
            }

            return night;
        }
        catch (Exception failure) when (CommandLine.IsExpected(failure))
        {
            return null;
        }
    }

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex UnsafeCharacters();
}
