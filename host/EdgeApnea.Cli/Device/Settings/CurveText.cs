using System.Globalization;
using EdgeApnea.Signal;

namespace EdgeApnea.Cli;

/// <summary>An SpO2 curve as it is typed: a, b and c with commas between, or "default".</summary>
internal static class CurveText
{
    private const double One = 1 << 16;

    /// <summary>Within what 16.16 bits hold, and far beyond any real curve.</summary>
    private const double Largest = 10_000;

    /// <summary>With the five decimals that give the same curve when they are typed in again.</summary>
    public static double[] Coefficients(Spo2Curve curve) =>
        [.. new[] { curve.AQ16, curve.BQ16, curve.CQ16 }.Select(q16 => Math.Round(q16 / One, 5))];

    /// <summary>Null for text of another form.</summary>
    public static Spo2Curve? Parse(string text)
    {
        if (text.Equals("default", StringComparison.OrdinalIgnoreCase))
        {
            return Spo2Curve.Uncalibrated();
        }

        return text.Split(',').Select(ToQ16).ToArray() is [int a, int b, int c] ? new Spo2Curve(a, b, c) : null;
    }

    private static int? ToQ16(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && Math.Abs(value) < Largest
            ? (int)Math.Round(value * One)
            : null;
}
