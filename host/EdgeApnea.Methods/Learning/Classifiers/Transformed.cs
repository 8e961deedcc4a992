namespace EdgeApnea.Methods.Learning;

/// <summary>A classifier of features that have gone through some transforms, in their order.</summary>
internal sealed record Transformed(ITransform[] Transforms, IClassifier Classifier) : IClassifier
{
    public double[] Posterior(double[] features) =>
        Classifier.Posterior(Transforms.Aggregate(features, (before, transform) => transform.Apply(before)));
}
