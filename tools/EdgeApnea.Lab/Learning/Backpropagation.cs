using System.Numerics.Tensors;
using EdgeApnea.Methods.Learning;
using MathNet.Numerics.Distributions;

namespace EdgeApnea.Lab.Learning;

/// <summary>Fits a perceptron to the cross-entropy by resilient propagation, which has no learning rate.</summary>
internal static class Backpropagation
{
    private const int Epochs = 60;

    /// <param name="hidden">How many units each hidden layer has.</param>
    public static Learner Of(params int[] hidden) => training =>
    {
        int[] classes = [.. training.ByClass().Select(group => group.Key)];
        int[] sizes = [training[0].Features.Length, .. hidden, classes.Length];
        var random = new Random(1);
        Unit[][] layers =
        [
            .. sizes.Zip(sizes.Skip(1), (inputs, count) =>
                Enumerable.Range(0, count).Select(_ => new Unit(inputs + 1, random)).ToArray()),
        ];
        var network = new Perceptron(
            classes, [.. layers.Select(layer => layer.Select(unit => unit.Weights).ToArray())]);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            Array.ForEach(training, example => AddSlopes(network, layers, example));
            Array.ForEach(layers, layer => Array.ForEach(layer, unit => unit.Descend()));
        }

        return network;
    };

    private static void AddSlopes(Perceptron network, Unit[][] layers, Example example)
    {
        double[][] values = network.Activate(example.Features);
        double[] blame = Posteriors.OfLogs(values[^1][..^1].Index());
        blame[Array.IndexOf(network.Classes, example.Class)] -= 1;
        for (int depth = layers.Length - 1; depth >= 0; depth--)
        {
            double[] inputs = values[depth], before = new double[inputs.Length];
            for (int i = 0; i < layers[depth].Length; i++)
            {
                Unit unit = layers[depth][i];
                TensorPrimitives.MultiplyAdd<double>(inputs, blame[i], unit.Slopes, unit.Slopes);
                TensorPrimitives.MultiplyAdd<double>(unit.Weights, blame[i], before, before);
            }

            for (int i = 0; i < before.Length; i++)
            {
                before[i] *= 1 - inputs[i] * inputs[i];
            }

            blame = before;
        }
    }

    /// <summary>Igel and Hüsken's iRprop⁻: a weight's step grows while its slope keeps its sign.</summary>
    private sealed class Unit(int inputs, Random random)
    {
        private readonly double[] _steps = [.. Enumerable.Repeat(0.5 / inputs, inputs)];
        private readonly int[] _signs = new int[inputs];

        public double[] Weights { get; } = [.. Normal.Samples(random, 0, 1 / Math.Sqrt(inputs)).Take(inputs)];

        public double[] Slopes { get; } = new double[inputs];

        public void Descend()
        {
            for (int i = 0; i < Weights.Length; i++)
            {
                int sign = Math.Sign(Slopes[i]), agreement = sign * _signs[i];
                _steps[i] = Math.Clamp(_steps[i] * (agreement > 0 ? 1.2 : agreement < 0 ? 0.5 : 1), 1e-6, 1);
                _signs[i] = agreement < 0 ? 0 : sign;
                Weights[i] -= _signs[i] * _steps[i];
                Slopes[i] = 0;
            }
        }
    }
}
