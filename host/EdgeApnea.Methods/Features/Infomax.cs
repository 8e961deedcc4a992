using MathNet.Numerics.LinearAlgebra;

namespace EdgeApnea.Methods.Features;

/// <summary>Bell and Sejnowski's independent components, by the natural gradient, at Pan's rates.</summary>
internal static class Infomax
{
    private const int MostSteps = 512;
    private const double LeastRate = 1e-6;
    private const int BlockSamples = 100;

    /// <summary>
    /// The matrix that turns channels into components. Component i is the one that is strongest in channel i, at the
    /// size and sign that it has there, so that features can be compared between nights.
    /// </summary>
    /// <param name="channels">A row for each of two or more channels, with no offset.</param>
    /// <returns>Null where one channel is a mixture of the others.</returns>
    public static Matrix<double>? Unmixing(Matrix<double> channels)
    {
        var spread = (channels.TransposeAndMultiply(channels) / channels.ColumnCount).Evd(Symmetricity.Symmetric);
        Vector<double> variances = spread.D.Diagonal();
        if (!(variances.Minimum() > 1e-10 * variances.Maximum()))
        {
            return null;
        }

        Matrix<double> sphere = spread.EigenVectors
            * CreateMatrix.DenseOfDiagonalVector(variances.PointwisePower(-0.5))
            * spread.EigenVectors.Transpose();
        Matrix<double> unmixing = Learn(sphere * channels) * sphere;
        return Ordered(unmixing, (unmixing * channels).RowNorms(2));
    }

    /// <summary>The rate falls whenever a step turns by more than 60° from the last.</summary>
    private static Matrix<double> Learn(Matrix<double> sphered)
    {
        Matrix<double> identity = CreateMatrix.DenseIdentity<double>(sphered.RowCount);
        (Matrix<double> weights, Matrix<double> lastChange) = (identity, identity * 0);
        Matrix<double>[] blocks =
        [
            .. Learning.Examples.Shuffled(sphered.ToColumnArrays()).Chunk(BlockSamples)
                .Select(block => CreateMatrix.DenseOfColumnArrays(block)),
        ];
        var order = new Random(1);
        double rate = 0.00065 / Math.Log(sphered.RowCount);
        for (int step = 0; step < MostSteps && rate >= LeastRate; step++)
        {
            Matrix<double> before = weights;
            order.Shuffle(blocks);
            foreach (Matrix<double> block in blocks)
            {
                Matrix<double> sources = weights * block;
                Matrix<double> pull = sources.Map(value => Math.Tanh(value / 2)).TransposeAndMultiply(sources);
                weights += rate * (block.ColumnCount * identity - pull) * weights;
            }

            Matrix<double> change = weights - before;
            double along = change.PointwiseMultiply(lastChange).Enumerate().Sum();
            rate *= along < 0.5 * change.FrobeniusNorm() * lastChange.FrobeniusNorm() ? 0.9 : 1;
            lastChange = change;
        }

        return weights;
    }

    private static Matrix<double> Ordered(Matrix<double> unmixing, Vector<double> sizes)
    {
        Matrix<double> mixing = unmixing.Inverse();
        Matrix<double> ordered = unmixing.Clone();
        HashSet<int> channels = [], components = [];
        var shares = (mixing * CreateMatrix.DenseOfDiagonalVector(sizes)).NormalizeRows(2).EnumerateIndexed();
        foreach ((int channel, int component, _) in shares.OrderByDescending(share => Math.Abs(share.Item3)))
        {
            if (!channels.Contains(channel) && components.Add(component))
            {
                channels.Add(channel);
                ordered.SetRow(channel, unmixing.Row(component) * mixing[channel, component]);
            }
        }

        return ordered;
    }
}
