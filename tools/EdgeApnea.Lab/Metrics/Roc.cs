namespace EdgeApnea.Lab.Metrics;

/// <summary>The receiver operating characteristic of some scores, where a higher one is to mean a positive.</summary>
internal sealed class Roc
{
    public Roc(IEnumerable<(double Score, bool IsPositive)> cases)
    {
        List<(double False, double True)> counts = [(0, 0)];
        foreach (var alike in cases.GroupBy(each => each.Score, each => each.IsPositive).OrderByDescending(g => g.Key))
        {
            counts.Add((counts[^1].False + alike.Count(its => !its), counts[^1].True + alike.Count(its => its)));
        }

        Points = [.. counts.Select(count => (count.False / counts[^1].False, count.True / counts[^1].True))];
    }

    /// <summary>The shares of the negatives and of the positives that reach each score.</summary>
    public (double False, double True)[] Points { get; }

    /// <summary>NaN without both a positive and a negative.</summary>
    public double Area =>
        Points.Zip(Points.Skip(1), (from, to) => (to.False - from.False) * (to.True + from.True) / 2).Sum();
}
