namespace EdgeApnea.Drivers;

/// <summary>How one bipolar channel is set up.</summary>
public sealed class Ads1299Channel
{
    public Ads1299Gain Gain { get; set; } = Ads1299Gain.X24;

    public Ads1299Mux Mux { get; set; } = Ads1299Mux.Electrodes;

    /// <summary>Sends 6 nA through both electrodes, so that one that comes off shows in each frame's status.</summary>
    public bool SensesLeadOff { get; set; } = true;

    /// <summary>Counts both electrodes into the common mode that the bias amplifier cancels.</summary>
    public bool SensesBias { get; set; } = true;
}
