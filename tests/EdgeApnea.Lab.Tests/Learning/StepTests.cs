using EdgeApnea.Lab.Learning;

namespace EdgeApnea.Lab.Tests.Learning;

public class StepTests
{
    private static readonly Example[] Training = Reference.Training;

    [Fact]
    public void Scalings_and_components_are_those_of_scikit_learn()
    {
        double[] unseen = Reference.Test[0].Features;

        Reference.Matches("z-score", Scaling.ZScore(Training).Apply(unseen));
        Reference.Matches("softmax", Scaling.Softmax(Training).Apply(unseen));
        Reference.Matches("min-max", Scaling.MinMax(Training).Apply(unseen));
        Reference.Matches("PCA", PrincipalComponents.Keep(2)(Training).Apply(unseen).Select(Math.Abs));
    }

    [Fact]
    public void Decimal_scaling_moves_the_point() =>
        Assert.Equal([-0.25, 0.1, 0], Scaling.Decimal([new([-250, 1, 0], 0, "P")]).Apply([-250, 1, 7]));

    [Fact]
    public void Rankings_are_those_of_scipy_and_numpy()
    {
        Reference.Matches("chi-squared", Dependence.ChiSquared(Training));
        Reference.Matches("information gain", Dependence.InformationGain(Training));
        Reference.Matches("gain ratio", Dependence.GainRatio(Training));
        Reference.Matches("ReliefF", ReliefF.Usual.Rank(Training));
        Reference.Matches("Chebyshev ReliefF", ReliefF.Chebyshev.Rank(Training));
    }

    [Fact]
    public void A_selection_keeps_the_highest_scores() =>
        Assert.Equal([30, 10], Selection.Best(2, _ => [0.5, -1, 2])(Training).Apply([10, 20, 30]));

    [Fact]
    public void Three_examples_have_two_components() =>
        Assert.Equal(2, PrincipalComponents.Keep(20)(Training[..3]).Apply(Training[3].Features).Length);
}
