namespace EdgeApnea.Protocol;

/// <summary>
/// What the check behind the light made of the latest second. Its masks have a bit for each input of the montage, the
/// first lowest, and <see cref="Finger"/>. A sensor that is in neither has not been judged.
/// </summary>
public sealed class SensorReport(int seconds, int good, int poor)
{
    public const int Finger = 1 << NightHeader.MaxChannels;

    /// <summary>Judged since the check was switched on. While it stands still, the verdict is an old one.</summary>
    public int Seconds { get; } = seconds;

    public int Good { get; } = good;

    public int Poor { get; } = poor;
}
