namespace EdgeApnea.Signal;

/// <summary>
/// SpO2 in percent as a R² + b R + c, where R is the pulse's share of the red light over its share of the infrared.
/// </summary>
public sealed class Spo2Curve(int aQ16, int bQ16, int cQ16)
{
    public int AQ16 { get; } = aQ16;

    public int BQ16 { get; } = bQ16;

    public int CQ16 { get; } = cQ16;

    /// <summary>
    /// The example in Maxim's user guide 7087, table 8: 1.5958 R² - 34.6597 R + 112.6899. It was not fitted to
    /// this device.
    /// </summary>
    public static Spo2Curve Uncalibrated() => new(104_585, -2_271_456, 7_385_244);

    /// <summary>Tenths of a percent, not limited to 100 %. The ratio must be between 0 and 16.</summary>
    public int Spo2Tenths(int ratioQ16)
    {
        long slopeQ16 = ((AQ16 * (long)ratioQ16) >> 16) + BQ16;
        long percentQ16 = ((slopeQ16 * ratioQ16) >> 16) + CQ16;
        return (int)((percentQ16 * 10 + (1 << 15)) >> 16);
    }
}
