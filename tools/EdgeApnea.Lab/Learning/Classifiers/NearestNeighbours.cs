using System.Numerics.Tensors;

namespace EdgeApnea.Lab.Learning;

/// <summary>The vote of the nearest examples, by Euclidean distance.</summary>
internal sealed record NearestNeighbours(Example[] Known, int Count) : IClassifier
{
    public static Learner Of(int count) => training => new NearestNeighbours(training, count);

    public int Classify(double[] features) => Vote.Commonest(Known
        .OrderBy(known => TensorPrimitives.Distance<double>(known.Features, features))
        .Take(Count)
        .Select(known => known.Class));
}
