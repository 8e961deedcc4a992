namespace EdgeApnea.Lab.Learning;

/// <summary>The commonest class, whatever the features: what any method has to beat.</summary>
internal sealed record Guess(int Class) : IClassifier
{
    public static Guess Fit(Example[] training) => new(Vote.Commonest(training.Select(each => each.Class)));

    public int Classify(double[] features) => Class;
}
