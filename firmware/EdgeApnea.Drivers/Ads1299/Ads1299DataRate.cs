namespace EdgeApnea.Drivers;

/// <summary>The DR field of CONFIG1: samples a second, on the internal clock.</summary>
public enum Ads1299DataRate
{
    Sps16000 = 0,
    Sps8000 = 1,
    Sps4000 = 2,
    Sps2000 = 3,
    Sps1000 = 4,
    Sps500 = 5,
    Sps250 = 6,
}
