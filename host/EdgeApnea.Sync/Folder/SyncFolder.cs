using System.Globalization;
using System.Text.RegularExpressions;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Sync;

/// <summary>
/// The folder that nights are synced to. It knows a night by its identity, whatever its file is called now, and
/// leaves alone any file that it cannot read.
/// </summary>
internal sealed partial class SyncFolder
{
    private readonly string _folder;
    private readonly Dictionary<string, (DateTime Written, Guid? Identity)> _known = [];

    public SyncFolder(string folder) => _folder = File.Exists(folder)
        ? throw new IOException($"{folder}: this is a file. Give the folder for the .night files.")
        : folder;

    /// <summary>The intact copies of a night that are there now, the fullest first.</summary>
    public IEnumerable<NightFile> CopiesOf(Guid identity) =>
        (Directory.Exists(_folder) ? Directory.GetFiles(_folder) : [])
        .Where(path => path.EndsWith(NightFile.Ending, StringComparison.OrdinalIgnoreCase))
        .Where(path => IdentityOf(path) == identity)
        .Order(StringComparer.Ordinal)
        .Select(path => Open(path, verifyRaw: true))
        .OfType<NightFile>()
        .OrderByDescending(night => night.Pieces.Sum(piece => piece.Length));

    /// <inheritdoc cref="PartialNight.Open"/>
    public PartialNight OpenPartial(Guid identity) => PartialNight.Open(_folder, identity);

    /// <inheritdoc cref="PartialNight.Discard"/>
    public void DiscardPartial(Guid identity) => PartialNight.Discard(_folder, identity);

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
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex UnsafeCharacters();

    /// <summary>A file is read again only once it has changed, which another sync may do at any time.</summary>
    private Guid? IdentityOf(string path)
    {
        DateTime written = File.GetLastWriteTimeUtc(path);
        if (!_known.TryGetValue(path, out (DateTime Written, Guid? Identity) file) || file.Written != written)
        {
            _known[path] = file = (written, Open(path, verifyRaw: false)?.Header.Identity);
        }

        return file.Identity;
    }
}
