namespace EdgeApnea.Lab.Learning;

/// <summary>
/// The boundary between two classes, as LIBSVM's C-SVC finds it. ML.NET has neither kernels nor an exact solver.
/// </summary>
internal sealed record SupportVectorMachine(
    int Positive, int Negative, Kernel Kernel, (double[] Vector, double Weight)[] Support, double Bias) : IClassifier
{
    /// <summary>More than two classes get a machine for each pair, and the machines vote.</summary>
    public static Learner Of(Kernel kernel, double cost = 1) => training =>
    {
        IGrouping<int, Example>[] classes = training.ByClass();
        return classes.Length == 1
            ? Guess.Fit(training)
            : new Vote(
            [
                .. from positive in classes
                   from negative in classes
                   where positive.Key < negative.Key
                   select Fit([.. positive, .. negative], kernel, cost),
            ]);
    };

    /// <param name="pair">Examples of two classes: first those of the positive one.</param>
    public static SupportVectorMachine Fit(Example[] pair, Kernel kernel, double cost)
    {
        (double[] weights, double bias) = new MinimalOptimiser(pair, kernel, cost).Solve();
        return new(
            pair[0].Class,
            pair[^1].Class,
            kernel,
            [.. pair.Select(each => each.Features).Zip(weights).Where(support => support.Second != 0)],
            bias);
    }

    /// <summary>Above 0 for the positive class, and 1 on its margin.</summary>
    public double Decide(double[] features) =>
        Bias + Support.Sum(each => each.Weight * Kernel.Of(each.Vector, features));

    public int Classify(double[] features) => Decide(features) > 0 ? Positive : Negative;
}
