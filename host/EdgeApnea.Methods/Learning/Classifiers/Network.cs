using EdgeApnea.Analysis.Inference;
using MathNet.Numerics;

namespace EdgeApnea.Methods.Learning;

/// <summary>A network that tells two classes apart by some series of one length, laid end to end.</summary>
/// <param name="Onnx">From a tensor of 1 × series × samples to the log odds of class 1.</param>
internal sealed record Network(int Series, byte[] Onnx) : IClassifier
{
    public const int FormatVersion = 1;

    private readonly Lazy<OnnxModel> _model = new(() => new OnnxModel("Its network", Onnx, FormatVersion));

    public double[] Posterior(double[] features)
    {
        var input = new Tensor(Array.ConvertAll(features, value => (float)value), 1, Series, features.Length / Series);
        double chance = SpecialFunctions.Logistic(_model.Value.Run(input).Values[0]);
        return [1 - chance, chance];
    }
}
