using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Learning;

/// <summary>A Gaussian for each class, all with one covariance.</summary>
internal sealed record LinearDiscriminant((int Class, double[] Weights, double Bias)[] Planes) : IClassifier
{
    public static LinearDiscriminant Fit(Example[] training)
    {
        IGrouping<int, Example>[] classes = training.ByClass();
        Dictionary<int, Vector<double>> means = classes.ToDictionary(
            group => group.Key, group => CreateVector.Dense(group.ToArray().EachColumn(ArrayStatistics.Mean)));
        Matrix<double> within = CreateMatrix.DenseOfRowVectors(
            training.Select(each => CreateVector.Dense(each.Features) - means[each.Class]));
        Matrix<double> precision =
            within.TransposeThisAndMultiply(within).PseudoInverse() * (training.Length - classes.Length);
        return new(
        [
            .. from members in classes
               let weights = precision * means[members.Key]
               let logPrior = Math.Log((double)members.Count() / training.Length)
               select (members.Key, weights.ToArray(), logPrior - weights * means[members.Key] / 2),
        ]);
    }

    public int Classify(double[] features) =>
        Planes.MaxBy(plane => TensorPrimitives.Dot<double>(plane.Weights, features) + plane.Bias).Class;
}
