using EdgeApnea.Protocol;
using EdgeApnea.Signal;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Bench;

/// <summary>An SpO2 curve by least squares. A device that has it stops warning, so weak evidence is refused.</summary>
/// <param name="ErrorPercent">The RMS error at readings that were each left out of the fit.</param>
/// <param name="Objection">A sentence on why it must not be stored; null when it may.</param>
public sealed record CurveFit(Spo2Curve Curve, double ErrorPercent, string? Objection)
{
    public const int LeastReadings = 10;

    /// <summary>Apnea is judged by falls through this, so a curve must be known on both sides of it.</summary>
    private const int ReachesPercent = 88;
    private const int LowPercent = 90;
    private const int LeastLowReadings = 3;
    private const int LeastSpanPercent = 10;
    private const int LeastLevels = 4;
    private const int MostErrorPercent = 3;

    /// <summary>One slip of the pen can tilt the curve, and hardly shows in an RMS.</summary>
    private const int StrayPercent = 6;

    /// <summary>Over less, a bend would follow noise and run wild outside the readings.</summary>
    private const int QuadraticSpanPercent = 20;

    /// <exception cref="IOException">There are too few readings to draw a line through.</exception>
    public static CurveFit Of(IReadOnlyList<Reading> readings)
    {
        if (readings.DistinctBy(reading => reading.Ratio).Count() < LeastLevels)
        {
            throw new IOException($"A curve needs {LeastReadings} readings or more, at several levels of SpO2.");
        }

        (double lowest, double highest) =
            (readings.Min(each => each.Spo2Percent), readings.Max(each => each.Spo2Percent));
        int order = highest - lowest >= QuadraticSpanPercent && readings.Count >= 2 * LeastReadings ? 2 : 1;
        double[] errors =
        [
            .. readings.Select((left, i) => Math.Abs(
                Polynomial.Evaluate(left.Ratio, Through(readings.Where((_, j) => j != i), order)) - left.Spo2Percent)),
        ];
        (double error, Reading worst) = (errors.RootMeanSquare(), readings[Array.IndexOf(errors, errors.Max())]);
        int[] q16 = [.. Through(readings, order).Append(0)
            .Select(weight => (int)Math.Round(Math.Clamp(weight, -1e4, 1e4) * 65_536))];
        var curve = new Spo2Curve(q16[2], q16[1], q16[0]);
        string? objection = readings.Count < LeastReadings
            ? $"It has {readings.Count} readings, and needs {LeastReadings}."
            : lowest > ReachesPercent || highest - lowest < LeastSpanPercent
                ? $"The readings run from {lowest} to {highest} %. They must span {LeastSpanPercent} points, and reach "
                  + $"{ReachesPercent} % or lower."
            : errors.Max() > StrayPercent && error <= MostErrorPercent
                ? $"The reading of {worst.Spo2Percent} % at R {worst.Ratio} lies {errors.Max():0.#} points from what "
                  + "the others give. Check it, or take it again."
            : readings.Count(each => each.Spo2Percent <= LowPercent) < LeastLowReadings
                ? $"It needs {LeastLowReadings} readings at {LowPercent} % or lower."
            : readings.DistinctBy(each => Math.Floor(each.Spo2Percent / 3)).Count() < LeastLevels
                ? "The readings lie at too few levels of SpO2. Add some between them."
            : !(error <= MostErrorPercent) ? $"Its error is over {MostErrorPercent} points. Look for stray readings."
            : new DeviceSettings { Curve = curve, CurveIsCalibrated = true }.FindProblem();
        return new(curve, error, objection);
    }

    /// <summary>The constant first.</summary>
    private static double[] Through(IEnumerable<Reading> readings, int order) => Fit.Polynomial(
        [.. readings.Select(each => each.Ratio)], [.. readings.Select(each => each.Spo2Percent)], order);
}
