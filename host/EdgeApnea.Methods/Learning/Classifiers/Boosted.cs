using System.Numerics.Tensors;

namespace EdgeApnea.Methods.Learning;

/// <summary>Trees whose leaves add up to a score for each class, under a softmax.</summary>
internal sealed record Boosted(Tree[] Trees) : IClassifier
{
    public double[] Posterior(double[] features)
    {
        double[] scores = [.. Trees[0].LeafOf(features)];
        foreach (Tree tree in Trees.AsSpan(1))
        {
            TensorPrimitives.Add<double>(scores, tree.LeafOf(features), scores);
        }

        return Posteriors.OfLogs(scores.Index());
    }
}
