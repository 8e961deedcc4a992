namespace EdgeApnea.Drivers;

/// <summary>The SPO2_SR field: samples a second, before averaging. 3,200 is left out: it is for one LED only.</summary>
public enum Max30102SampleRate
{
    Sps50 = 0,
    Sps100 = 1,
    Sps200 = 2,
    Sps400 = 3,
    Sps800 = 4,
    Sps1000 = 5,
    Sps1600 = 6,
}
