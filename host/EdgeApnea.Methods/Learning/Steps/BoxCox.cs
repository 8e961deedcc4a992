using MathNet.Numerics;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Learning;

/// <summary>For each feature, the power that makes it most nearly Gaussian. Features are to be positive.</summary>
internal sealed record BoxCox(double[] Powers) : ITransform
{
    private const double WidestPower = 8;

    /// <summary>Softmax scaling can round a far outlier to 0, which has no logarithm.</summary>
    private const double Least = 1e-9;

    public static BoxCox Fit(Example[] training) => new(training.EachColumn(LikeliestPower));

    public double[] Apply(double[] features) => [.. features.Zip(Powers, (value, power) => Raise(Log(value), power))];

    /// <summary>Box and Cox's likelihood is greatest where values over their geometric mean vary least.</summary>
    private static double LikeliestPower(double[] column)
    {
        double mean = column.Average(Log);
        double[] logs = [.. column.Select(value => Log(value) - mean)];

        // The library's search needs a minimum between its ends, so the variance is made to rise past ours.
        double Cost(double power) => Math.Max(0, Math.Abs(power) - WidestPower)
            + Array.ConvertAll(logs, log => Raise(log, Bounded(power))).PopulationVariance();
        return logs.Min() == logs.Max() ? 1 : Bounded(GoldenSectionMinimizer
            .Minimum(ObjectiveFunction.ScalarValue(Cost), -2 * WidestPower, 2 * WidestPower, xTolerance: 1e-4)
            .MinimizingPoint);
    }

    private static double Bounded(double power) => Math.Clamp(power, -WidestPower, WidestPower);

    private static double Log(double value) => Math.Log(Math.Max(value, Least));

    private static double Raise(double log, double power) =>
        power == 0 ? log : SpecialFunctions.Expm1(power * log) / power;
}
