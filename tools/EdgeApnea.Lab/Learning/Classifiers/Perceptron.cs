using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace EdgeApnea.Lab.Learning;

/// <summary>
/// One hidden layer of tanh units under a softmax, fitted to the cross-entropy by resilient propagation, which has no
/// learning rate to tune. Each layer's last row is its biases.
/// </summary>
internal sealed record Perceptron(int[] Classes, Matrix<double> Hidden, Matrix<double> Output) : IClassifier
{
    private const int Epochs = 60;

    public static Learner Of(int units) => training =>
    {
        int[] classes = [.. training.ByClass().Select(group => group.Key)];
        var start = new Normal(0, 0.3, new Random(1));
        var network = new Perceptron(
            classes,
            CreateMatrix.Random<double>(training[0].Features.Length + 1, units, start),
            CreateMatrix.Random<double>(units + 1, classes.Length, start));
        Matrix<double> inputs = WithOnes(CreateMatrix.DenseOfRowArrays(training.Select(each => each.Features)));
        Matrix<double> truth = CreateMatrix.Dense<double>(
            training.Length, classes.Length, (row, column) => training[row].Class == classes[column] ? 1 : 0);
        Resilient hidden = new(network.Hidden), output = new(network.Output);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            Matrix<double> active = network.Activate(inputs);
            Matrix<double> errors = Softmax(active * network.Output) - truth;
            Matrix<double> blame = errors.TransposeAndMultiply(network.Output)
                .PointwiseMultiply(1 - active.PointwiseMultiply(active))
                .RemoveColumn(units);
            hidden.Descend(inputs.TransposeThisAndMultiply(blame));
            output.Descend(active.TransposeThisAndMultiply(errors));
        }

        return network;
    };

    public int Classify(double[] features) =>
        Classes[(Activate(WithOnes(CreateMatrix.DenseOfRowArrays(features))) * Output).Row(0).MaximumIndex()];

    private static Matrix<double> WithOnes(Matrix<double> rows) =>
        rows.Append(CreateMatrix.Dense(rows.RowCount, 1, 1.0));

    /// <summary>Scores are bounded, so that no exponential overflows.</summary>
    private static Matrix<double> Softmax(Matrix<double> scores)
    {
        Matrix<double> odds = scores.Map(score => Math.Exp(Math.Clamp(score, -300, 300)));
        Vector<double> sums = odds.RowSums();
        return odds.MapIndexed((row, _, value) => value / sums[row]);
    }

    private Matrix<double> Activate(Matrix<double> inputs) => WithOnes((inputs * Hidden).Map(Math.Tanh));

    /// <summary>Igel and Hüsken's iRprop⁻: a weight's step grows while its slope keeps its sign.</summary>
    private sealed class Resilient(Matrix<double> layer)
    {
        private readonly double[] _weights = layer.AsColumnMajorArray();
        private readonly double[] _steps = [.. layer.Enumerate().Select(_ => 0.05)];
        private readonly int[] _signs = new int[layer.RowCount * layer.ColumnCount];

        public void Descend(Matrix<double> slopes)
        {
            foreach ((int i, int sign) in slopes.AsColumnMajorArray().Select(slope => Math.Sign(slope)).Index())
            {
                int agreement = sign * _signs[i];
                _steps[i] = Math.Clamp(_steps[i] * (agreement > 0 ? 1.2 : agreement < 0 ? 0.5 : 1), 1e-6, 1);
                _signs[i] = agreement < 0 ? 0 : sign;
                _weights[i] -= _signs[i] * _steps[i];
            }
        }
    }
}
