namespace EdgeApnea.Methods.Learning;

/// <summary>The commonest class, whatever the features: what any method has to beat.</summary>
internal sealed record Guess(int Class) : IClassifier
{
    public static Guess Fit(Example[] training) =>
        new(Posteriors.Likeliest(Posteriors.OfVotes(training.Select(each => each.Class))));

    public double[] Posterior(double[] features) => Posteriors.OfVotes([Class]);
}
