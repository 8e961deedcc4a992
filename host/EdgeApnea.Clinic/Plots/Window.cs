namespace EdgeApnea.Clinic;

/// <summary>The seconds that a plot shows, up to but not including the last.</summary>
internal sealed record Window(int From, int To)
{
    /// <summary>Over more than this, a waveform is only a band of ink.</summary>
    public const int LongestWithWaveforms = 600;

    public int Seconds => To - From;

    public bool IsClose => Seconds <= LongestWithWaveforms;

    /// <summary>The slots of 30 s that it touches.</summary>
    public IEnumerable<int> Slots => Steps(Selection.SlotSeconds);

    /// <summary>The nearest window that is within the night, and at least a second long.</summary>
    public static Window Within(int nightSeconds, int from, int to)
    {
        from = Math.Clamp(from, 0, nightSeconds - 1);
        return new(from, Math.Clamp(to, from + 1, nightSeconds));
    }

    public IEnumerable<int> Steps(int stepSeconds) =>
        Enumerable.Range(From / stepSeconds, (To - 1) / stepSeconds - From / stepSeconds + 1);

    public bool Overlaps(double start, double end) => end > From && start < To;
}
