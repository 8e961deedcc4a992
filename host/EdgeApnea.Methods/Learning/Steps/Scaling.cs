using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Learning;

/// <summary>Each feature less its centre, over its spread. One that never varied in training becomes 0.</summary>
/// <param name="IsSquashed">Through the logistic function, which papers call softmax scaling.</param>
internal sealed record Scaling(double[] Centres, double[] Spreads, bool IsSquashed = false) : ITransform
{
    public static Scaling ZScore(Example[] training) =>
        new(training.EachColumn(ArrayStatistics.Mean), training.EachColumn(SpreadOf));

    public static Scaling Softmax(Example[] training) => ZScore(training) with { IsSquashed = true };

    public static Scaling MinMax(Example[] training) =>
        new(training.EachColumn(Enumerable.Min), training.EachColumn(column => column.Max() - column.Min()));

    /// <summary>Over the least power of ten that brings every training value inside ±1.</summary>
    public static Scaling Decimal(Example[] training) => new(
        training.EachColumn(_ => 0.0),
        training.EachColumn(column => Math.Pow(10, Math.Floor(Math.Log10(column.MaximumAbsolute())) + 1)));

    public double[] Apply(double[] features) =>
    [
        .. features
            .Select((value, i) => Spreads[i] > 0 ? (value - Centres[i]) / Spreads[i] : 0)
            .Select(scaled => IsSquashed ? SpecialFunctions.Logistic(scaled) : scaled),
    ];

    /// <summary>Exactly 0 for equal values, whose variance may be rounded to a little more.</summary>
    private static double SpreadOf(double[] column) =>
        column.Min() == column.Max() ? 0 : column.PopulationStandardDeviation();
}
