namespace EdgeApnea.Clinic;

/// <summary>One of a night's or a study's files, as the database vouches for it.</summary>
/// <param name="Name">Within its folder, such as "signed/1/report.pdf".</param>
/// <param name="Digest">Null for a file that was damaged before the archive kept digests.</param>
/// <param name="Damage">What the last check found, such as "is missing"; null where it is sound.</param>
internal sealed record StoredFile(string Name, Digest? Digest, string? Damage = null)
{
    public const string Missing = "is missing";

    public const string NeverMadeAgain =
        "It is never made again: copy it from a backup, which is a ZIP file, to that place in the archive.";

    /// <summary>The SHA-256 of what is being written in its place. Either is right until that has ended.</summary>
    public string? Coming { get; init; }

    public bool IsRecording => Name.StartsWith(NightFolder.InRecording(""), StringComparison.Ordinal);

    /// <summary>Its name within the archive's folder, and within a backup.</summary>
    public string NameInArchive(string folder) => $"{Archive.NightsName}/{folder}/{Name}";

    /// <summary>The same file, with what reading it finds. It must have a digest.</summary>
    /// <param name="isNewer">Whether other bytes than are due are its own all the same.</param>
    public StoredFile AsFoundAt(string path, Func<Digest, bool>? isNewer = null)
    {
        try
        {
            var found = Digest.Of(path);
            return found == Digest ? this with { Damage = null }
                : isNewer?.Invoke(found) == true ? new(Name, found)
                : found.Length < Digest!.Length
                    ? this with { Damage = $"is cut short, to {found.Length:N0} of {Digest.Length:N0} bytes" }
                    : this with { Damage = "is not as it was stored" };
        }
        catch (Exception failure) when (ClinicException.IsExpected(failure))
        {
            return this with { Damage = File.Exists(path) ? "cannot be read" : Missing };
        }
    }

    /// <summary>What is wrong with it, and how that is put right.</summary>
    public string Complaint(NightRecord night) =>
        $"Night {night.Id}: {NameInArchive(night.Folder)} {Damage}. {Repair(night)}";

    private string Repair(NightRecord night) => this switch
    {
        { IsRecording: true } when night.Identity is not null =>
            "Sync its device or import the night again, or copy that file from a backup.",
        { IsRecording: true } or { Name: NightFolder.AutomaticName } =>
            "Import the original recording again, or copy that file from a backup.",
        _ => NeverMadeAgain,
    };
}
