using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Learning;

/// <summary>The directions of greatest variance, exactly. ML.NET has only a randomised approximation.</summary>
internal sealed record PrincipalComponents(double[] Means, double[][] Axes) : ITransform
{
    /// <summary>So many, or all where there are fewer features.</summary>
    public static Step Keep(int count) => training =>
    {
        double[] means = training.EachColumn(ArrayStatistics.Mean);
        Matrix<double> centred = Matrix<double>.Build.Dense(
            training.Length, means.Length, (row, column) => training[row].Features[column] - means[column]);
        double[][] rising =
            centred.TransposeThisAndMultiply(centred).Evd(Symmetricity.Symmetric).EigenVectors.ToColumnArrays();
        return new PrincipalComponents(means, [.. rising.Reverse().Take(count)]);
    };

    public double[] Apply(double[] features)
    {
        double[] centred = [.. features.Zip(Means, (value, mean) => value - mean)];
        return [.. Axes.Select(axis => TensorPrimitives.Dot<double>(axis, centred))];
    }
}
