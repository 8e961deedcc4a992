namespace EdgeApnea.Methods.Learning;

/// <summary>A decision tree: either a leaf, with a value for each class, or a fork.</summary>
internal sealed record Tree(double[]? Leaf = null, Fork? Fork = null) : IClassifier
{
    public double[] LeafOf(double[] features)
    {
        Tree reached = this;
        while (reached.Fork is { } fork)
        {
            reached = features[fork.Feature] <= fork.Threshold ? fork.Below : fork.Above;
        }

        return reached.Leaf!;
    }

    public double[] Posterior(double[] features) => LeafOf(features);

    public Tree WithLeaves(Func<double[], double[]> change) => Fork is null
        ? new(change(Leaf!))
        : new(Fork: Fork with { Below = Fork.Below.WithLeaves(change), Above = Fork.Above.WithLeaves(change) });
}

/// <param name="Below">The threshold itself goes this way.</param>
internal sealed record Fork(int Feature, double Threshold, Tree Below, Tree Above);
