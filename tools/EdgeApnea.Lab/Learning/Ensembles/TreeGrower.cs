using System.Numerics.Tensors;
using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Learning;

/// <summary>
/// Grows trees by weighted least squares, the best split first. Where the targets mark each example's class with a 1,
/// that is Gini's index. The features are sorted once, for all the trees of an ensemble.
/// </summary>
internal sealed class TreeGrower(Example[] training)
{
    /// <summary>A saved model nests its trees, and is read to a bounded depth.</summary>
    private const int Deepest = 100;

    private const double LeastGain = 1e-12;

    private readonly double[][] _columns = training.EachColumn(column => column);
    private readonly int[][] _orders =
        training.EachColumn(column => Enumerable.Range(0, column.Length).OrderBy(i => column[i]).ToArray());

    /// <summary>The targets of a tree that classifies.</summary>
    public double[][] Classes { get; } = Marks(training, width: training.Max(each => each.Class) + 1);

    public static Learner Of(int mostSplits) => training =>
    {
        var grower = new TreeGrower(training);
        return grower.Grow(grower.Classes, [.. training.Select(_ => 1.0)], mostSplits);
    };

    /// <summary>Each leaf is the weighted mean of its targets. An example without weight plays no part.</summary>
    public Tree Grow(double[][] targets, double[] weights, int mostSplits)
    {
        var open = new PriorityQueue<Node, double>();
        Node root = Open([.. _orders.Select(order => Array.FindAll(order, i => weights[i] > 0))], depth: 0);
        for (int splits = 0; splits < mostSplits && open.TryDequeue(out Node? node, out _); splits++)
        {
            double[] column = _columns[node.Cut.Feature];
            Node Side(bool isBelow) => Open(
                [.. node.Orders.Select(order => Array.FindAll(order, i => column[i] <= node.Cut.Threshold == isBelow))],
                node.Depth + 1);
            node.Children = (Side(true), Side(false));
        }

        return root.ToTree();

        Node Open(int[][] orders, int depth)
        {
            double[] sum = new double[targets[0].Length];
            Array.ForEach(orders[0], i => TensorPrimitives.MultiplyAdd<double>(targets[i], weights[i], sum, sum));
            double weight = orders[0].Sum(i => weights[i]);
            Cut best = orders.Select((order, feature) => BestCut(feature, order, sum, weight)).MaxBy(cut => cut.Gain);
            var node = new Node(orders, depth, Array.ConvertAll(sum, each => each / weight), best);
            if (best.Gain > LeastGain * weight && depth < Deepest)
            {
                open.Enqueue(node, -best.Gain);
            }

            return node;
        }

        Cut BestCut(int feature, int[] order, double[] sum, double weight)
        {
            (double[] column, double[] below, double weightBelow) = (_columns[feature], new double[sum.Length], 0);
            Cut best = default;
            for (int at = 0; at < order.Length - 1; at++)
            {
                int i = order[at];
                weightBelow += weights[i];
                double squares = 0;
                for (int k = 0; k < sum.Length; k++)
                {
                    below[k] += weights[i] * (targets[i][k] - sum[k] / weight);
                    squares += below[k] * below[k];
                }

                double gain = squares * weight / weightBelow / Math.Max(weight - weightBelow, LeastGain * weight);
                double middle = (column[i] + column[order[at + 1]]) / 2;
                best = gain > best.Gain && middle < column[order[at + 1]] ? new(feature, middle, gain) : best;
            }

            return best;
        }
    }

    private static double[][] Marks(Example[] examples, int width) =>
        [.. examples.Select(each => Enumerable.Range(0, width).Select(c => c == each.Class ? 1.0 : 0).ToArray())];

    private readonly record struct Cut(int Feature, double Threshold, double Gain);

    /// <param name="Orders">Its examples, in the order of each feature.</param>
    private sealed record Node(int[][] Orders, int Depth, double[] Mean, Cut Cut)
    {
        public (Node Below, Node Above)? Children { get; set; }

        public Tree ToTree() => Children is var (below, above)
            ? new(Fork: new(Cut.Feature, Cut.Threshold, below.ToTree(), above.ToTree()))
            : new(Mean);
    }
}
