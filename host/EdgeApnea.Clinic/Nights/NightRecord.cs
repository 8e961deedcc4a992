using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;
using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

internal enum NightStatus
{
    /// <summary>No physician has opened it, and nobody has changed it.</summary>
    New,
    InReview,
    Signed,
}

/// <summary>A night as the database has it.</summary>
internal sealed record NightRecord
{
    public required long Id { get; init; }

    /// <summary>Null until it is known whose night it is.</summary>
    public required PatientRecord? Patient { get; init; }

    /// <summary>The name of its <see cref="NightFolder"/>.</summary>
    public required string Folder { get; init; }

    /// <summary>The one of its files by which it is opened.</summary>
    public required string File { get; init; }

    /// <summary>The other files that were joined to it. They are not sorted into nights again.</summary>
    public IReadOnlyList<string> Joined { get; init; } = [];

    public required string Name { get; init; }

    public required ReadOptions Reading { get; init; }

    /// <summary>Null unless a wearable recorded it.</summary>
    public required Guid? Identity { get; init; }

    public required RecordingOrigin Origin { get; init; }

    /// <summary>Its recording's, or else one that was given by hand.</summary>
    public required DateTime? Start { get; init; }

    /// <summary>Whether its recording has no start of its own.</summary>
    public required bool MayBeDated { get; init; }

    public bool IsDatedByHand => MayBeDated && Start is not null;

    public required DateTimeOffset AddedAt { get; init; }

    /// <summary>The date that a study goes by. For an undated night it is that of its arrival.</summary>
    public DateOnly Evening =>
        new TrendNight(Name, Start, Seconds, Origin).Evening ?? DateOnly.FromDateTime(AddedAt.Date);

    public required int Seconds { get; init; }

    /// <summary>A few words that tell it from the patient's other nights, such as "on CPAP".</summary>
    public required string Note { get; init; }

    /// <summary>How often more of its recording has arrived, and changed its findings.</summary>
    public required int Additions { get; init; }

    /// <summary>That of the latest version.</summary>
    public required Assessment Assessment { get; init; }

    /// <summary>Rises with every change to what a report would say.</summary>
    public required int Revision { get; init; }

    /// <summary>The number of the latest <see cref="ReportVersion"/>.</summary>
    public required int Version { get; init; }

    public required NightStatus Status { get; init; }

    /// <summary>The latest version as this software scores it; null until <see cref="Rescoring"/> has.</summary>
    public required NightResult? Current { get; init; }

    /// <summary>As it was signed; null unless the latest version is signed.</summary>
    public required NightResult? Signed { get; init; }

    /// <summary>Whether the last try to score it again failed.</summary>
    public required bool IsUnreadable { get; init; }

    /// <summary>Whether the last check of its files found damage.</summary>
    public bool IsDamaged { get; init; }

    /// <summary>Whether nothing is known that keeps it from being read.</summary>
    public bool IsSound => !IsDamaged && !IsUnreadable;

    /// <summary>Whether a study's last signed report lists it, changed since or not.</summary>
    public bool IsInSignedStudy { get; init; }

    /// <summary>Null unless a study's signature stands for its own. See <see cref="SignedNights"/>.</summary>
    public StudyCover? Cover { get; init; }

    /// <summary>What a list shows.</summary>
    public NightResult? Result => Signed ?? (Cover is { IsOnTreatment: true } ? Current?.OnTreatment() : Current);

    /// <summary>Whether this software puts it in another class than was signed, alone or in a study.</summary>
    public bool HasNewSeverity =>
        (Signed?.Severity ?? Cover?.Severity) is { } signed && Current is not null && signed != Current.Severity;

    /// <summary>They are numbered from 1 to this.</summary>
    public int SignedVersions => Status == NightStatus.Signed ? Version : Version - 1;

    public string PathIn(Archive archive) => Path.Join(archive.FolderOf(Folder).Recording, File);

    public Sitting SittingIn(Archive archive) =>
        new(Joined.Prepend(File).Select(file => Path.Join(archive.FolderOf(Folder).Recording, file)));

    /// <summary>A wearable's folder may also keep an earlier copy, which is no longer read.</summary>
    public bool IsReadFrom(StoredFile file) =>
        Identity is null ? file.IsRecording : file.Name == NightFolder.InRecording(File);

    /// <summary>Of all that it is read from: its sitting's files in their order, and then their parts.</summary>
    public string[] PathsIn(Archive archive)
    {
        NightFiles files = archive.FilesOf(this);
        return [.. SittingIn(archive).Files.Union(files.Stored().Where(IsReadFrom).Select(files.PathOf))];
    }

    /// <summary>Without any correction.</summary>
    /// <exception cref="IOException">Its recording is damaged, or cannot be read.</exception>
    public AnalysedNight Analyse(Archive archive)
    {
        archive.FilesOf(this).Require(IsReadFrom);
        return AnalysedNight.OfSitting(SittingIn(archive), ImportOptions.Request(Reading));
    }
}
