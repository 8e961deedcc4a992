using System.Numerics.Tensors;

namespace EdgeApnea.Methods.Learning;

/// <summary>The vote of the nearest examples, by Euclidean distance. It keeps no name of a person or a file.</summary>
internal sealed record NearestNeighbours(NearestNeighbours.Point[] Known, int Count) : IClassifier
{
    public static Learner Of(int count) =>
        training => new NearestNeighbours([.. training.Select(each => new Point(each.Features, each.Class))], count);

    public double[] Posterior(double[] features) => Posteriors.OfVotes(Known
        .OrderBy(known => TensorPrimitives.Distance<double>(known.Features, features))
        .Take(Count)
        .Select(known => known.Class));

    public sealed record Point(double[] Features, int Class);
}
