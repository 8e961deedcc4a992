using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;
using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>
/// Joins files to the stored night that they are a further piece or a longer export of. Nights that are read from more
/// than their own files, as a wearable's and a WFDB record's are, stay apart.
/// </summary>
internal sealed class StoredPieces(Archive archive, long patient)
{
    /// <summary>More than any break within a night. <see cref="Sittings"/> then decides.</summary>
    private static readonly TimeSpan Near = TimeSpan.FromHours(6);

    /// <summary>
    /// The sitting with that night's files, which are copied beside its own, and without a second export of any. Nights
    /// that were read with different options are not joined.
    /// </summary>
    /// <returns>Also the options to read it with, and the stored night's label.</returns>
    public (Sitting Sitting, ReadOptions Reading, NightLabel? Label) Around(Sitting sitting, ReadOptions reading)
    {
        List<NightRecord> near = StandsAlone(sitting) ? NightsNear(sitting) : [];
        ReadOptions[] given = [.. near.Select(night => night.Reading).Prepend(reading).Where(IsGiven)
            .DistinctBy(each => StoredJson.Write(each))];
        ReadOptions shared = given.FirstOrDefault(reading);
        List<Stored> stored =
            given.Length > 1 ? [] : near.ConvertAll(night => new Stored(night, Beside(sitting, night)));
        if (stored.Find(each => !sitting.Files.Except(each.Files).Any()) is { } known)
        {
            return (new Sitting(known.Files), shared, known.Night.Label());
        }

        IReadOnlyList<string> whole = stored is [] ? sitting.Files
            : Sittings.Of(stored.SelectMany(each => each.Files).Concat(sitting.Files), shared).Nights
                .FirstOrDefault(night => !sitting.Files.Except(night.Files).Any())?.Files ?? sitting.Files;
        stored.RemoveAll(each => each.Files is [] || each.Files.Except(whole).Any());
        if (stored is [])
        {
            (whole, shared) = (sitting.Files, reading);
        }

        // The stored files come first here, since of two exports the first stays.
        Sitting once = RepeatedExports.Without(
            new Sitting(stored.SelectMany(each => each.Files).Union(whole)), shared, passOver: (_, _) => { });
        NightLabel? label = stored.Select(each => each.Night.Label()).OfType<NightLabel>()
            .MaxBy(each => each.IsTreatment);
        return (new Sitting(whole.Intersect(once.Files)), shared, label);
    }

    private static bool IsGiven(ReadOptions reading) => StoredJson.Write(reading) != StoredJson.Write(ReadOptions.None);

    private static bool StandsAlone(Sitting sitting) =>
        !sitting.Files.Any(path => Intake.IsWearables(path) || Intake.IsHeader(path));

    private static string CopyBeside(string path, string neighbour)
    {
        string name = Path.GetFileName(path);
        string copy = Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.Join(Path.GetDirectoryName(neighbour), number == 1 ? name : $"({number}) {name}"))
            .First(each => !File.Exists(each));
        File.Copy(path, copy);
        return copy;
    }

    private List<NightRecord> NightsNear(Sitting sitting) => archive.Read(database => NightRecords.Where(database, $"""
        n.patient = {patient} AND n.start < {sitting.End + Near}
        AND datetime(n.start, n.seconds || ' seconds') > {sitting.Start - Near}
        """)).FindAll(night => StandsAlone(night.SittingIn(archive)));

    /// <summary>The night's files, as the sitting's own where it has them. None where another is damaged.</summary>
    private string[] Beside(Sitting sitting, NightRecord night)
    {
        ILookup<Digest?, string> arrived = sitting.Files.ToLookup(path => (Digest?)Digest.Of(path));
        NightFiles files = archive.FilesOf(night);
        List<StoredFile> found = files.Check(file => file.IsRecording);
        StoredFile?[] own =
            [.. night.SittingIn(archive).Files.Select(path => found.Find(file => files.PathOf(file) == path))];
        return Array.TrueForAll(own, file => file is not null && (file.Damage is null || arrived.Contains(file.Digest)))
            ? Array.ConvertAll(own, file =>
                arrived[file!.Digest].FirstOrDefault() ?? CopyBeside(files.PathOf(file), sitting.Path))
            : [];
    }

    private sealed record Stored(NightRecord Night, string[] Files);
}
