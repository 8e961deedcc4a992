namespace EdgeApnea.Drivers;

/// <summary>The defaults give 25 samples a second of 18 bits.</summary>
public sealed class Max30102Settings
{
    public Max30102SampleRate SampleRate { get; set; } = Max30102SampleRate.Sps100;

    public Max30102Averaging Averaging { get; set; } = Max30102Averaging.Of4;

    public Max30102PulseWidth PulseWidth { get; set; } = Max30102PulseWidth.Microseconds411;

    public Max30102AdcRange AdcRange { get; set; } = Max30102AdcRange.Nanoamps4096;

    /// <summary>Up to 51,000, rounded down to a step of 200.</summary>
    public int RedMicroamps { get; set; } = 6_200;

    /// <summary>As <see cref="RedMicroamps"/>.</summary>
    public int InfraredMicroamps { get; set; } = 6_200;

    /// <summary>For the clone boards whose LED1 is the infrared one.</summary>
    public bool LedsSwapped { get; set; }
}
