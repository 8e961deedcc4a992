namespace EdgeApnea.Protocol;

/// <summary>What every channel of the converter measures during a probe. The numbers are sent.</summary>
public enum ProbeInput
{
    /// <summary>The converter stays reset, and drives no current.</summary>
    None = 0,

    /// <summary>With the 6 nA that shows a lead that is off.</summary>
    Electrodes = 1,
    Shorted = 2,
    TestSignal = 3,
    Supplies = 4,
    Temperature = 5,

    /// <summary>The electrodes, with 6 nA that alternates at an eighth of the sample rate.</summary>
    Impedance = 6,
}
