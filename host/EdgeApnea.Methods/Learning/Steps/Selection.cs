namespace EdgeApnea.Methods.Learning;

/// <summary>A score for each feature; the higher, the more it tells of the class.</summary>
internal delegate double[] Ranking(Example[] training);

/// <summary>Some of the features.</summary>
internal sealed record Selection(int[] Kept) : ITransform
{
    public static Step Best(int count, Ranking ranking) => training => Top(ranking(training), count);

    /// <summary>Those that score over a bar, which may depend on the scores, and at least the best one.</summary>
    public static Step Over(Func<double[], double> bar, Ranking ranking) => training =>
    {
        double[] scores = ranking(training);
        return Top(scores, Math.Max(1, scores.Count(score => score > bar(scores))));
    };

    public double[] Apply(double[] features) => Array.ConvertAll(Kept, feature => features[feature]);

    private static Selection Top(double[] scores, int count) =>
        new([.. scores.Index().OrderByDescending(score => score.Item).Take(count).Select(score => score.Index)]);
}
