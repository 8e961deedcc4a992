namespace EdgeApnea.Methods.Learning;

/// <summary>Makes and reads the arrays of <see cref="IClassifier.Posterior"/>.</summary>
internal static class Posteriors
{
    private const int MostClasses = 100_000;

    public static int Classify(this IClassifier classifier, double[] features) =>
        Likeliest(classifier.Posterior(features));

    /// <summary>With a 0 for each of the last classes that it never learnt.</summary>
    public static double[] Posterior(this IClassifier classifier, double[] features, int classes)
    {
        double[] learnt = classifier.Posterior(features);
        return [.. learnt, .. new double[classes - learnt.Length]];
    }

    /// <summary>The lowest of equals.</summary>
    public static int Likeliest(double[] posterior) => Array.IndexOf(posterior, posterior.Max());

    /// <summary>Each class's share of all the weight.</summary>
    public static double[] Of(IEnumerable<(int Class, double Weight)> votes)
    {
        double[] sums = [];
        foreach ((int label, double weight) in votes)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(label, MostClasses);
            Array.Resize(ref sums, Math.Max(sums.Length, label + 1));
            sums[label] += weight;
        }

        double total = sums.Sum();
        return Array.ConvertAll(sums, sum => sum / total);
    }

    public static double[] OfVotes(IEnumerable<int> classes) => Of(classes.Select(label => (label, 1.0)));

    /// <summary>The softmax.</summary>
    public static double[] OfLogs(IEnumerable<(int Class, double Log)> scores)
    {
        (int Class, double Log)[] all = [.. scores];
        double highest = all.Max(score => score.Log);
        return Of(all.Select(score => (score.Class, Math.Exp(score.Log - highest))));
    }
}
