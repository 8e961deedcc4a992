namespace EdgeApnea.Lab.Learning;

/// <summary>Builds learners from steps and other learners.</summary>
internal static class Pipeline
{
    public static Learner Of(Step[] steps, Learner last) => steps.Reverse().Aggregate(last, (rest, step) => training =>
    {
        ITransform transform = step(training);
        return new Transformed(
            transform, rest([.. training.Select(each => each with { Features = transform.Apply(each.Features) })]));
    });

    /// <summary>Learns from a seeded sample, where all would take too long.</summary>
    public static Learner OnAtMost(this Learner learner, int most) => training => learner(training.AtMost(most));

    /// <summary>
    /// The candidate that is right most often in three folds of the training side, or the first of equals. The folds
    /// keep people apart wherever there are three.
    /// </summary>
    public static Learner BestOf(Learner[] candidates, int mostToTry) => training =>
    {
        Example[] trial = training.AtMost(mostToTry);
        Splitting inner =
            trial.DistinctBy(each => each.Person).Count() >= 3 ? Splitting.ByPerson(3) : Splitting.WithinRecording(3);
        Split<Example>[] folds = inner.Divide(trial);
        return candidates.MaxBy(candidate => folds.Sum(fold =>
        {
            IClassifier fitted = candidate([.. fold.Training]);
            return fold.Test.Count(each => fitted.Classify(each.Features) == each.Class);
        }))!(training);
    };

    private sealed record Transformed(ITransform Transform, IClassifier Rest) : IClassifier
    {
        public int Classify(double[] features) => Rest.Classify(Transform.Apply(features));
    }
}
