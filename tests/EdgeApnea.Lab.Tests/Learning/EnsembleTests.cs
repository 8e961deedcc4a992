using EdgeApnea.Lab.Learning;
using EdgeApnea.Methods.Learning;
using Microsoft.ML.Trainers.FastTree;

namespace EdgeApnea.Lab.Tests.Learning;

public class EnsembleTests
{
    private static readonly Boosting Stumps = new(Rounds: 8, MostSplits: 1, LearningRate: 0.5);

    private static readonly Example[] TwoClasses =
        [.. Reference.Training.Select(each => each with { Class = Math.Min(each.Class, 1) })];

    [Fact]
    public void A_tree_has_the_leaves_of_scikit_learn() =>
        Reference.Matches("tree", Beliefs(TreeGrower.Of(mostSplits: 3)(Reference.Training)));

    [Fact]
    public void AdaBoost_classifies_as_scikit_learn_does()
    {
        IClassifier fitted = Stumps.Adaptive(Reference.Training);

        Reference.Matches("AdaBoost", Reference.Test.Select(each => (double)fitted.Classify(each.Features)));
    }

    [Fact]
    public void LogitBoost_and_GentleBoost_follow_their_paper_on_the_trees_of_scikit_learn()
    {
        Reference.Matches("LogitBoost", Beliefs(Stumps.Logit(TwoClasses)));
        Reference.Matches("GentleBoost", Beliefs(Stumps.Gentle(TwoClasses)));
    }

    [Fact]
    public void RUSBoost_finds_a_rare_class_that_AdaBoost_gives_up_on()
    {
        Example[] training =
            [.. Enumerable.Range(0, 400).Select(i => new Example([i], i >= 300 && i % 5 == 0 ? 1 : 0, "P"))];
        Boosting few = Stumps with { Rounds = 3, LearningRate = 0.1 };

        Assert.Equal((0, 1), (few.Adaptive(training).Classify([350]), few.Undersampling(training).Classify([350])));
    }

    [Fact]
    public void The_copy_of_a_forest_gives_what_the_trees_of_ml_net_do()
    {
        double[] query = Reference.Test[0].Features;
        double[] sums =
        [
            .. Enumerable.Range(0, 3).Select(label => RandomForest.Grow(Reference.Training, label, trees: 5)
                .TrainedTreeEnsemble.Trees.Sum(tree => Walk(tree, query))),
        ];

        Assert.Equal(
            sums.Select(sum => sum / sums.Sum()),
            RandomForest.Of(trees: 5)(Reference.Training).Posterior(query),
            (one, other) => Math.Abs(one - other) < 1e-9);
    }

    [Fact]
    public void Bagged_members_differ_and_together_do_about_as_well_as_the_best_line()
    {
        static int Right(IClassifier by) => Reference.Test.Count(each => by.Classify(each.Features) == each.Class);

        foreach (Learner bag in (Learner[])[Bagging.Trees(30, 100), Bagging.Subspaces(30, NearestNeighbours.Of(1))])
        {
            Assert.Contains(Beliefs(bag(Reference.Training)), belief => belief is > 0.1 and < 0.9);
            Assert.InRange(Right(bag(Reference.Training)), Right(LinearDiscriminant.Fit(Reference.Training)) - 6, 30);
        }
    }

    [Fact]
    public void The_shapley_values_of_a_sum_are_its_terms_less_their_means() => Assert.Equal(
        [4, -3, 0], Shapley.Of(x => 2 * x[0] - x[1], query: [3, 5, 7], background: [[0, 1, 0], [2, 3, 9]]));

    [Fact]
    public void Two_features_that_count_only_together_share_the_credit()
    {
        double[] values = Shapley.Of(x => x[0] * x[1], [1, 1], [.. Enumerable.Repeat(new double[2], 200)]);

        Assert.Equal(1, values.Sum(), 1e-9);
        Assert.InRange(values[0], 0.4, 0.6);
    }

    private static IEnumerable<double> Beliefs(IClassifier fitted) =>
        Reference.Test.Select(each => fitted.Posterior(each.Features)[1]);

    private static double Walk(RegressionTreeBase tree, double[] query, int node = 0) => node < 0
        ? tree.LeafValues[~node]
        : Walk(tree, query, query[tree.NumericalSplitFeatureIndexes[node]] <= tree.NumericalSplitThresholds[node]
            ? tree.LeftChild[node]
            : tree.RightChild[node]);
}
