namespace EdgeApnea.Lab.Tests;

public class FoldsTests
{
    private static readonly string[] Nights = ["a1", "b1", "a2", "c1", "d1", "b2", "e1", "a3"];

    private static readonly IReadOnlyList<Split<string>> Splits = Folds.ByPerson(Nights, Person, 3);

    [Fact]
    public void No_person_is_on_both_sides() =>
        Assert.All(Splits, split => Assert.Empty(split.Training.Select(Person).Intersect(split.Test.Select(Person))));

    [Fact]
    public void Every_night_is_tested_once() =>
        Assert.Equal(Nights.Order(), Splits.SelectMany(split => split.Test).Order());

    [Fact]
    public void Every_fold_uses_every_night() =>
        Assert.All(Splits, split => Assert.Equal(Nights.Order(), split.Training.Concat(split.Test).Order()));

    private static string Person(string night) => night[..1];
}
