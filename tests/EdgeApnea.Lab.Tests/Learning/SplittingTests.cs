using EdgeApnea.Lab.Learning;
using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Tests.Learning;

public class SplittingTests
{
    private static readonly Example[] All =
    [
        .. Enumerable.Range(0, 140).Select(i =>
            new Example([i], i / 70, $"P{i % 7}") { Recording = $"R{i % 14}", Group = $"G{i % 7 / 3}" }),
    ];

    [Fact]
    public void By_person_nobody_is_on_both_sides_and_every_example_is_tested_once()
    {
        Split<Example>[] folds = Splitting.ByPerson(5).Divide(All);

        Assert.All(folds, fold => Assert.Empty(People(fold.Training).Intersect(People(fold.Test))));
        Assert.Equal(All, folds.SelectMany(fold => fold.Test).OrderBy(each => each.Features[0]));
    }

    [Fact]
    public void Within_groups_the_only_member_of_one_cannot_be_tested()
    {
        Split<Example>[] folds = Splitting.ByPersonWithinGroup().Divide(All);

        Assert.Equal(["P0", "P1", "P2", "P3", "P4", "P5"], People(folds.SelectMany(fold => fold.Test)));
        Assert.Equal(["P1", "P2"], People(folds[0].Training));
    }

    [Fact]
    public void The_papers_splits_share_people_but_no_example()
    {
        Split<Example>[] within = Splitting.WithinRecording(5).Divide(All);
        Split<Example>[] drawn = Splitting.Random(0.8, 3).Divide(All);

        Assert.All(within, fold => Assert.Single(fold.Training.Concat(fold.Test).DistinctBy(each => each.Recording)));
        Assert.All(drawn, fold => Assert.Equal((112, 28), (fold.Training.Count, fold.Test.Count)));
        Assert.All(within.Concat(drawn), fold => Assert.Empty(fold.Training.Intersect(fold.Test)));
    }

    [Fact]
    public void A_quarter_of_the_people_is_tested_once_on_what_the_others_taught()
    {
        Split<Example> only = Assert.Single(Splitting.QuarterOfPeople().Divide(All));

        Assert.Equal((5, 2), (People(only.Training).Count(), People(only.Test).Except(People(only.Training)).Count()));
    }

    [Fact]
    public void Adapting_learns_the_start_of_a_person_and_tests_what_comes_after_a_gap()
    {
        Split<Example> fold = Splitting.Adapted(percent: 30, folds: 7).Divide(All)[0];

        Assert.Equal(Enumerable.Range(0, 6).Select(i => 7.0 * i), Times(fold.Training));
        Assert.Equal(Enumerable.Range(7, 13).Select(i => 7.0 * i), Times(fold.Test));

        static IEnumerable<double> Times(IEnumerable<Example> side) =>
            side.Where(each => each.Person == "P0").Select(each => each.Features[0]);
    }

    private static IEnumerable<string> People(IEnumerable<Example> examples) =>
        examples.Select(each => each.Person).Distinct();
}
