using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Learning;

/// <summary>SHAP values, by Štrumbelj and Kononenko's sampling of the orders in which features become known.</summary>
internal static class Shapley
{
    /// <summary>
    /// How far each feature of the query moves the output from its mean over the background. They add up to the whole
    /// distance exactly.
    /// </summary>
    /// <param name="background">Each is changed into the query in one seeded order.</param>
    public static double[] Of(Func<double[], double> output, double[] query, double[][] background)
    {
        double[] values = new double[query.Length];
        foreach ((int seed, double[] start) in background.Index())
        {
            double[] mixed = [.. start];
            double before = output(mixed);
            foreach (int feature in Enumerable.Range(0, query.Length).Shuffled(seed))
            {
                mixed[feature] = query[feature];
                double after = output(mixed);
                values[feature] += (after - before) / background.Length;
                before = after;
            }
        }

        return values;
    }
}
