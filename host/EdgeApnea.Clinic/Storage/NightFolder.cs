namespace EdgeApnea.Clinic;

/// <summary>Where the files of one night are.</summary>
internal sealed record NightFolder(string Root)
{
    /// <summary>The recording's files as they came.</summary>
    public string Recording => Path.Join(Root, "recording");

    /// <summary>night.json as it was found, before any correction.</summary>
    public string Automatic => Path.Join(Root, "automatic.json");

    /// <summary>The documents of a version, as they were signed.</summary>
    public string Signed(int version) => Path.Join(Root, "signed", $"{version}");
}
