namespace EdgeApnea.Drivers;

/// <param name="channels">Channel 1 first. The chip's other channels are powered down, and read 0.</param>
public sealed class Ads1299Settings(Ads1299Channel[] channels)
{
    public Ads1299Channel[] Channels { get; } = channels;

    public Ads1299DataRate DataRate { get; set; } = Ads1299DataRate.Sps250;

    /// <summary>Makes the lead-off current a square wave of 31.25 Hz, by which impedance is measured.</summary>
    public bool AlternatesLeadOff { get; set; }
}
