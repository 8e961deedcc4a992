namespace EdgeApnea.Drivers;

/// <summary>The MUX field of CHnSET: what a channel measures.</summary>
public enum Ads1299Mux
{
    Electrodes = 0,
    Shorted = 1,

    /// <summary>A quarter of the digital supply on channels 3 and 4, and half the analogue one on the others.</summary>
    Supplies = 3,
    Temperature = 4,

    /// <summary>A square wave of ±1.875 mV, with 256 samples to a period at the slowest rate.</summary>
    TestSignal = 5,
}
