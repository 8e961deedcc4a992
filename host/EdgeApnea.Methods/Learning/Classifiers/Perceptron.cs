using System.Numerics.Tensors;

namespace EdgeApnea.Methods.Learning;

/// <summary>Hidden layers of tanh units under a softmax, which has a unit for each of the classes.</summary>
/// <param name="Layers">For each unit of each layer, a weight for each of its inputs and then its bias.</param>
internal sealed record Perceptron(int[] Classes, double[][][] Layers) : IClassifier
{
    public double[] Posterior(double[] features) => Posteriors.OfLogs(Classes.Zip(Activate(features)[^1]));

    /// <summary>The features, and what each layer makes of them. Each ends in a 1, for the biases.</summary>
    public double[][] Activate(double[] features)
    {
        double[][] values = [[.. features, 1], .. Layers.Select(layer => new double[layer.Length + 1])];
        foreach ((int depth, double[][] layer) in Layers.Index())
        {
            double[] outputs = values[depth + 1];
            for (int unit = 0; unit < layer.Length; unit++)
            {
                outputs[unit] = TensorPrimitives.Dot<double>(layer[unit], values[depth]);
            }

            if (depth < Layers.Length - 1)
            {
                TensorPrimitives.Tanh<double>(outputs, outputs);
            }

            outputs[^1] = 1;
        }

        return values;
    }
}
