namespace EdgeApnea.Drivers;

/// <summary>The MUX field of CHnSET: what a channel measures.</summary>
public enum Ads1299Mux
{
    Electrodes = 0,
    Shorted = 1,
}
