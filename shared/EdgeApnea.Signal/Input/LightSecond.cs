namespace EdgeApnea.Signal;

/// <summary>The red and infrared samples that arrived during one second: about 25, on the sensor's own clock.</summary>
public sealed class LightSecond
{
    public const int Capacity = 64;

    public int[] Red { get; } = new int[Capacity];

    public int[] Infrared { get; } = new int[Capacity];

    public int Count { get; set; }

    /// <summary>Samples that the sensor dropped. They are not in the arrays.</summary>
    public int LostSamples { get; set; }
}
