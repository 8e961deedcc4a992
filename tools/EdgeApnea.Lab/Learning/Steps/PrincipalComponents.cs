using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Learning;

/// <summary>The directions of greatest variance, exactly. ML.NET has only a randomised approximation.</summary>
internal sealed record PrincipalComponents(double[] Means, double[][] Axes) : ITransform
{
    /// <summary>So many, less any along which nothing varies: scaling would make features of rounding.</summary>
    public static Step Keep(int count) => training =>
    {
        double[] means = training.EachColumn(ArrayStatistics.Mean);
        Matrix<double> centred = Matrix<double>.Build.Dense(
            training.Length, means.Length, (row, column) => training[row].Features[column] - means[column]);
        var spread = centred.TransposeThisAndMultiply(centred).Evd(Symmetricity.Symmetric);
        Vector<double> variances = spread.D.Diagonal();
        int real = Math.Max(1, variances.Count(variance => variance > 1e-12 * variances.Maximum()));
        return new PrincipalComponents(
            means, [.. spread.EigenVectors.ToColumnArrays().Reverse().Take(Math.Min(count, real))]);
    };

    public double[] Apply(double[] features)
    {
        double[] centred = [.. features.Zip(Means, (value, mean) => value - mean)];
        return [.. Axes.Select(axis => TensorPrimitives.Dot<double>(axis, centred))];
    }
}
