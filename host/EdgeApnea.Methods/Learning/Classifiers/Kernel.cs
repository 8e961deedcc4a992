using System.Numerics.Tensors;

namespace EdgeApnea.Methods.Learning;

/// <summary>How alike two examples are to a support vector machine.</summary>
/// <param name="Gamma">Of the radial basis function, times the number of features; null for the linear kernel.</param>
internal readonly record struct Kernel(double? Gamma)
{
    public static Kernel Linear => default;

    public double Of(double[] one, double[] other)
    {
        if (Gamma is not double gamma)
        {
            return TensorPrimitives.Dot<double>(one, other);
        }

        double distance = TensorPrimitives.Distance<double>(one, other);
        return Math.Exp(-gamma / one.Length * distance * distance);
    }
}
