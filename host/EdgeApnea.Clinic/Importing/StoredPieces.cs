using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;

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
    /// The arrival with that night's label and its files, which are copied beside its own; and the options to read it
    /// with. Nights that were read with different options are not joined.
    /// </summary>
    public (Arrival Arrival, ReadOptions Reading) Around(Arrival arrival, ReadOptions reading)
    {
        Sitting sitting = arrival.Sitting;
        List<NightRecord> near = archive.Read(database => NightRecords.Where(database, $"""
            n.patient = {patient} AND n.start < {sitting.End + Near}
            AND datetime(n.start, n.seconds || ' seconds') > {sitting.Start - Near}
            """)).FindAll(night => StandsAlone(night.SittingIn(archive)));
        ReadOptions[] given = [.. near.Select(night => night.Reading).Prepend(reading).Where(IsGiven)
            .DistinctBy(each => StoredJson.Write(each))];
        if (near is [] || given.Length > 1 || !StandsAlone(sitting))
        {
            return (arrival, reading);
        }

        ReadOptions shared = given.SingleOrDefault(reading);
        List<(NightRecord Night, string[] Files)> stored =
            [.. near.Select(night => (night, Files: Beside(sitting, night))).Where(each => each.Files is not [])];
        Sitting? whole = stored.Find(each => !sitting.Files.Except(each.Files).Any()).Files is { } known
            ? new(known)
            : Sittings.Of(stored.SelectMany(each => each.Files).Concat(sitting.Files), shared).Nights
                .FirstOrDefault(night => !sitting.Files.Except(night.Files).Any());
        stored.RemoveAll(each => whole is null || each.Files.Except(whole.Files).Any());
        NightLabel? label = stored.Select(each => each.Night.Label()).OfType<NightLabel>()
            .MaxBy(each => each.IsTreatment);
        return stored is [] ? (arrival, reading) : (new Arrival(whole!, _ => []) { Label = label }, shared);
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
}
