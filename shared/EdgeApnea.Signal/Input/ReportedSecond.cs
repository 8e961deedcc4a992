namespace EdgeApnea.Signal;

/// <summary>What another instrument reported for one second, where a file holds results and not waveforms.</summary>
public sealed class ReportedSecond
{
    public const int BeatCapacity = 5;

    /// <summary>Tenths of a percent; 0 for no reading. Values that no oximeter can give count as no reading.</summary>
    public int Spo2Tenths { get; set; }

    /// <summary>0 for no reading.</summary>
    public int PulseBpm { get; set; }

    /// <summary>Rising times of the beats within this second, 0 to 999.</summary>
    public int[] BeatMilliseconds { get; } = new int[BeatCapacity];

    public int BeatCount { get; set; }
}
