using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Learning;

/// <summary>The directions of greatest variance, exactly. ML.NET has only a randomised approximation.</summary>
internal sealed record PrincipalComponents(double[] Means, double[][] Axes) : ITransform
{
    public static Step Keep(int count) => Keep(_ => count);

    /// <summary>The fewest that have this share of the variance.</summary>
    public static Step Explaining(double share) => Keep(variances =>
        1 + Enumerable.Range(1, variances.Length).Count(count => variances[..count].Sum() < share * variances.Sum()));

    public double[] Apply(double[] features)
    {
        double[] centred = [.. features.Zip(Means, (value, mean) => value - mean)];
        return [.. Axes.Select(axis => TensorPrimitives.Dot<double>(axis, centred))];
    }

    /// <summary>Never any along which nothing varies: scaling would make features of rounding.</summary>
    /// <param name="wanted">From the variances, the greatest first, to how many.</param>
    private static Step Keep(Func<double[], int> wanted) => training =>
    {
        double[] means = training.EachColumn(ArrayStatistics.Mean);
        Matrix<double> centred = Matrix<double>.Build.Dense(
            training.Length, means.Length, (row, column) => training[row].Features[column] - means[column]);
        var spread = centred.TransposeThisAndMultiply(centred).Evd(Symmetricity.Symmetric);
        double[] variances = [.. spread.D.Diagonal().Reverse()];
        int real = Math.Max(1, variances.Count(variance => variance > 1e-12 * variances[0]));
        return new PrincipalComponents(
            means, [.. spread.EigenVectors.ToColumnArrays().Reverse().Take(Math.Min(wanted(variances), real))]);
    };
}
