using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>A study's signed documents. Each is written once, and held to its digest whenever it is read.</summary>
internal sealed class StudyFiles(Archive archive, StudyRecord study)
{
    private readonly NightFolder _folder = archive.FolderOf(study.Folder);

    public static List<StoredFile> Of(Database database, long study) => database.All(
        $"SELECT * FROM study_files WHERE study = {study} ORDER BY name",
        row => new StoredFile(row.Text("name"), new(row.Text("digest"), row.Get<long>("length"))));

    /// <summary>They count once they are recorded. Those of a signing that is cut short are written over.</summary>
    public void Write(int version, (string Name, byte[] Bytes)[] files) =>
        AtomicFile.WriteTogether(_folder.Signed(version), files);

    public void Record(Change change, int version, (string Name, byte[] Bytes)[] files)
    {
        foreach ((string name, byte[] bytes) in files)
        {
            var digest = Digest.Of(bytes);
            change.Database.Run($"""
                INSERT INTO study_files VALUES ({study.Id}, {NameOf(version, name)}, {digest.Sha256}, {digest.Length})
                """);
        }
    }

    /// <exception cref="ClinicException">It is not as it was signed.</exception>
    public byte[] Read(int version, string name)
    {
        StoredFile file = Examine(Stored().Single(each => each.Name == NameOf(version, name)));
        return file.Damage is null
            ? File.ReadAllBytes(PathOf(file))
            : throw new ClinicException(Complaint(file), StatusCodes.Status500InternalServerError);
    }

    /// <summary>Reads them all, and returns them as they were found.</summary>
    public List<StoredFile> Check() => Stored().ConvertAll(Examine);

    public string Complaint(StoredFile file) =>
        $"Study {study.Id}: {file.NameInArchive(study.Folder)} {file.Damage}. {StoredFile.NeverMadeAgain}";

    private StoredFile Examine(StoredFile file) => file.AsFoundAt(PathOf(file));

    private string PathOf(StoredFile file) => _folder.PathOf(file.Name);

    private List<StoredFile> Stored() => archive.Read(database => Of(database, study.Id));

    private string NameOf(int version, string name) => _folder.NameOf(Path.Join(_folder.Signed(version), name));
}
