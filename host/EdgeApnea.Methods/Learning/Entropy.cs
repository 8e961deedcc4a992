namespace EdgeApnea.Methods.Learning;

internal static class Entropy
{
    /// <summary>Shannon's, in nats, of the shares that some counts make; 0 for none.</summary>
    public static double Of(IReadOnlyCollection<double> counts)
    {
        double total = counts.Sum();
        return counts.Where(count => count > 0).Sum(count => count / total * Math.Log(total / count));
    }
}
