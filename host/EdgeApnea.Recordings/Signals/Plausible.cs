namespace EdgeApnea.Recordings;

/// <summary>The sizes beyond which a header is taken to be damaged, before anything is allocated for it.</summary>
internal static class Plausible
{
    /// <summary>Summaries count milliseconds in 32 bits, which last 24.8 days.</summary>
    public const int Days = 24;

    public const double Seconds = Days * 86_400;

    public const double LowestRateHz = 1e-5;

    public const double HighestRateHz = 1e5;

    public static RecordingException TooLong(string path, double seconds) =>
        new(path, $"it claims to last {seconds / 86_400:G4} days, and at most {Days} can be read. Export one night.");
}
