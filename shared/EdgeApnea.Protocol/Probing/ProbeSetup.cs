namespace EdgeApnea.Protocol;

/// <summary>What a bench asks the chips to sample. Nothing of it is stored.</summary>
public sealed class ProbeSetup
{
    public const int MostMicroamps = 25_400;

    public ProbeInput Input { get; set; }

    /// <summary>From the first on. A part with fewer gives all that it has.</summary>
    public int Channels { get; set; } = NightHeader.MaxChannels;

    public ProbeLight Light { get; set; }

    /// <summary>Through each LED.</summary>
    public int Microamps { get; set; }

    /// <summary>0 to go on until it is stopped.</summary>
    public int Milliseconds { get; set; }

    /// <summary>The supplies and the temperature are too large for more than 1.</summary>
    public int Gain => Input is ProbeInput.Supplies or ProbeInput.Temperature ? 1 : MontageChannel.HighestGain;
}
