namespace EdgeApnea.Lab.Learning;

/// <summary>Rankings by how the class depends on one feature at a time, which is cut at its deciles.</summary>
internal static class Dependence
{
    private const int Bins = 10;

    public static double[] ChiSquared(Example[] training) => EachTable(training, table =>
    {
        (double[] bins, double[] classes) = (RowSums(table), ColumnSums(table));
        return table.SelectMany((row, bin) => row.Select((count, label) =>
        {
            double expected = bins[bin] * classes[label] / training.Length;
            return (count - expected) * (count - expected) / expected;
        })).Sum();
    });

    /// <summary>In bits.</summary>
    public static double[] InformationGain(Example[] training) => EachTable(training, Gain);

    public static double[] GainRatio(Example[] training) =>
        EachTable(training, table => table.Length > 1 ? Gain(table) / Bits(RowSums(table)) : 0);

    /// <summary>The table has a row for each bin and a column for each class, and none of either is empty.</summary>
    private static double[] EachTable(Example[] training, Func<double[][], double> score)
    {
        int[] classes = [.. training.Select(each => each.Class).Distinct()];
        return training.EachColumn(column =>
        {
            double[] sorted = [.. column.Order()];
            double[] edges = [.. Enumerable.Range(1, Bins - 1).Select(i => sorted[i * sorted.Length / Bins])];
            return score(
            [
                .. training.Zip(column)
                    .GroupBy(pair => edges.Count(edge => pair.Second >= edge), pair => pair.First.Class)
                    .Select(bin => classes.Select(label => (double)bin.Count(each => each == label)).ToArray()),
            ]);
        });
    }

    private static double Gain(double[][] table) =>
        Bits(RowSums(table)) + Bits(ColumnSums(table)) - Bits([.. table.SelectMany(row => row)]);

    private static double Bits(double[] counts) => Entropy.Of(counts) / Math.Log(2);

    private static double[] RowSums(double[][] table) => [.. table.Select(row => row.Sum())];

    private static double[] ColumnSums(double[][] table) => [.. table[0].Select((_, i) => table.Sum(row => row[i]))];
}
