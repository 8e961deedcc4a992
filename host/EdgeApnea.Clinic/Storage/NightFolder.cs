namespace EdgeApnea.Clinic;

/// <summary>Where the files of one night are. A study has one too, for its signed documents alone.</summary>
internal sealed record NightFolder(string Root)
{
    public const string AutomaticName = "automatic.json";
    private const string RecordingName = "recording";

    /// <summary>The recording's files as they came.</summary>
    public string Recording => Path.Join(Root, RecordingName);

    /// <summary>night.json as it was found, before any correction.</summary>
    public string Automatic => Path.Join(Root, AutomaticName);

    /// <summary>The documents of a version, as they were signed.</summary>
    public string Signed(int version) => Path.Join(Root, "signed", $"{version}");

    /// <summary>Changes when a file of the recording is written, added or lost.</summary>
    public string StampOfRecording() => string.Join(
        ' ',
        from file in Directory.Exists(Recording) ? new DirectoryInfo(Recording).GetFiles() : []
        where file.Name[0] != '.' && file.Exists
        orderby file.Name
        select $"{file.Name} {file.LastWriteTimeUtc.Ticks} {file.Length}");

    /// <summary>What the database calls that file of the recording.</summary>
    public static string InRecording(string file) => $"{RecordingName}/{file}";

    /// <summary>What the database calls a file in it.</summary>
    public string NameOf(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    public string PathOf(string name) => Path.Join(Root, name.Replace('/', Path.DirectorySeparatorChar));
}
