using System.Numerics.Tensors;
using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Learning;

/// <summary>
/// Kononenko's ranking: a good feature differs more from the nearest examples of other classes than from those of
/// the same. Each feature is first brought to a range of 1.
/// </summary>
/// <param name="Distance">Of the absolute differences between two examples.</param>
/// <param name="Power">To which a difference is raised before it counts.</param>
internal sealed record ReliefF(int Neighbours, Func<double[], double> Distance, int Power)
{
    private const int MostVisited = 200;

    public static ReliefF Usual { get; } = new(Neighbours: 10, gaps => TensorPrimitives.Sum<double>(gaps), Power: 1);

    /// <summary>Pan's equation 13.</summary>
    public static ReliefF Chebyshev { get; } = new(Neighbours: 1, gaps => TensorPrimitives.Max<double>(gaps), Power: 2);

    public double[] Rank(Example[] training)
    {
        var range = Scaling.MinMax(training);
        Example[] scaled = [.. training.Select(each => each with { Features = range.Apply(each.Features) })];
        (IGrouping<int, Example>[] classes, Example[] visited) = (scaled.ByClass(), scaled.AtMost(MostVisited));
        double[] weights = new double[range.Centres.Length], gaps = new double[weights.Length];
        foreach (Example example in visited)
        {
            int others = scaled.Length - classes.Single(group => group.Key == example.Class).Count();
            foreach (IGrouping<int, Example> group in classes)
            {
                double share = group.Key == example.Class ? -1 : (double)group.Count() / others;
                Example[] nearest =
                [
                    .. group.Where(other => !ReferenceEquals(other, example))
                        .OrderBy(other => Distance(Between(example, other, gaps)))
                        .Take(Neighbours),
                ];
                foreach ((int i, double gap) in nearest.SelectMany(other => Between(example, other, gaps).Index()))
                {
                    weights[i] += share * Math.Pow(gap, Power) / nearest.Length / visited.Length;
                }
            }
        }

        return weights;
    }

    private static double[] Between(Example one, Example other, double[] gaps)
    {
        TensorPrimitives.Subtract<double>(one.Features, other.Features, gaps);
        TensorPrimitives.Abs<double>(gaps, gaps);
        return gaps;
    }
}
