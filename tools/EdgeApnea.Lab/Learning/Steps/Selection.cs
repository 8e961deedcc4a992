namespace EdgeApnea.Lab.Learning;

/// <summary>A score for each feature; the higher, the more it tells of the class.</summary>
internal delegate double[] Ranking(Example[] training);

/// <summary>Some of the features, the best first.</summary>
internal sealed record Selection(int[] Kept) : ITransform
{
    public static Step Best(int count, Ranking ranking) => training => new Selection(
        [.. ranking(training).Index().OrderByDescending(score => score.Item).Take(count).Select(score => score.Index)]);

    public double[] Apply(double[] features) => [.. Kept.Select(feature => features[feature])];
}
