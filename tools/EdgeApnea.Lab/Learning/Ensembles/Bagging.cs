using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Learning;

/// <summary>The mean of learners that each see a seeded part of the examples, or of the features.</summary>
internal static class Bagging
{
    /// <summary>Each tree has a bootstrap sample.</summary>
    public static Learner Trees(int count, int mostSplits) => training =>
    {
        (var grower, var random) = (new TreeGrower(training), new Random(1));
        return new Average([.. Enumerable.Range(0, count).Select(_ =>
        {
            double[] draws = new double[training.Length];
            Array.ForEach(training, _ => draws[random.Next(draws.Length)]++);
            return grower.Grow(grower.Classes, draws, mostSplits);
        })]);
    };

    /// <summary>Each member has half of the features.</summary>
    public static Learner Subspaces(int count, Learner learner) => training =>
    {
        int features = training[0].Features.Length;
        return new Average(
        [
            .. from seed in Enumerable.Range(1, count)
               let half = new Selection(Enumerable.Range(0, features).Shuffled(seed)[..((features + 1) / 2)])
               select Pipeline.Of([_ => half], learner)(training),
        ]);
    };
}
