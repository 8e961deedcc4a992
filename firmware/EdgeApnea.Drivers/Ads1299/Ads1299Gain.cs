namespace EdgeApnea.Drivers;

/// <summary>The GAIN field of CHnSET. Full scale is 4.5 V over the gain.</summary>
public enum Ads1299Gain
{
    X1 = 0,
    X2 = 1,
    X4 = 2,
    X6 = 3,
    X8 = 4,
    X12 = 5,
    X24 = 6,
}
