using EdgeApnea.Signal;

namespace EdgeApnea.Simulator;

/// <summary>The firmware's SpO2 curve, read backwards.</summary>
internal static class LightRatio
{
    private const double One = 1 << 16;

    private static readonly Spo2Curve Curve = Spo2Curve.Uncalibrated();

    /// <summary>The ratio that reads as that SpO2, from 0 to 100 %.</summary>
    public static float For(double spo2Percent)
    {
        double a = Curve.AQ16 / One;
        double b = Curve.BQ16 / One;
        double c = Curve.CQ16 / One - spo2Percent;
        return (float)((-b - Math.Sqrt(b * b - 4 * a * c)) / (2 * a));
    }
}
