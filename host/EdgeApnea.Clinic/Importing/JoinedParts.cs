using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The stored nights that hold some of the files which are being joined.</summary>
internal sealed class JoinedParts
{
    private readonly List<NightRecord> _nights;

    /// <param name="digests">Of each of those files by itself.</param>
    /// <param name="identities">Of those that a wearable recorded.</param>
    public JoinedParts(Database database, IEnumerable<string> digests, IEnumerable<Guid> identities) => _nights =
    [
        .. digests.Select(digest => Fingerprints.Find(database, identity: null, [digest]))
            .Concat(identities.Select(identity => NightRecords.WithIdentity(database, identity)))
            .OfType<NightRecord>()
            .DistinctBy(night => night.Id),
    ];

    /// <summary>The patient that the joined night is of; null where that is not known.</summary>
    /// <exception cref="ClinicException">Its files are filed under more than one.</exception>
    public long? Owner(long? meantFor) =>
        _nights.Select(night => night.Patient?.Id).Append(meantFor).OfType<long>().Distinct().ToArray() switch
        {
            [] => null,
            [var only] => only,
            _ => throw ClinicException.Conflict(
                "some of these files are in the archive under another patient, so they were not joined."),
        };

    /// <summary>The joined night's own, or else one that the sleeper gave a part. A treatment goes first.</summary>
    public NightLabel? LabelFor(Arrival arrival) => _nights.Where(night => night.Status == NightStatus.New)
        .Select(night => night.Label()).Prepend(arrival.Label).OfType<NightLabel>().MaxBy(label => label.IsTreatment);

    /// <summary>
    /// Those that the joined night replaces: it has all their files and any label, and nobody has worked on them. A
    /// wearable's night stays, since a sync and an erase go by it.
    /// </summary>
    public List<NightRecord> Replaced(Archive archive, Arrival arrival)
    {
        HashSet<string> kept = [.. arrival.AllFiles.Select(file => Fingerprints.OfBytes([file]))];
        return _nights.FindAll(night => night is { Status: NightStatus.New, Identity: null, IsInSignedStudy: false }
            && !archive.Read(database => Omissions.Include(database, night.Id))
            && (night.Label() is null || night.Label() == arrival.Label)
            && Directory.GetFiles(archive.FolderOf(night.Folder).Recording)
                .All(file => kept.Contains(Fingerprints.OfBytes([file]))));
    }
}
