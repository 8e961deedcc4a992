using System.Runtime.CompilerServices;
using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Learning;

/// <summary>Builds learners from steps and other learners.</summary>
internal static class Pipeline
{
    public static Learner Of(Step[] steps, Learner last) => training => Prepared.Of(steps, training).Teach(last);

    /// <summary>Puts steps before many learners, and fits them only once to each training side.</summary>
    public static Func<Learner, Learner> Sharing(Step[] steps)
    {
        var fitted = new ConditionalWeakTable<Example[], Lazy<Prepared>>();
        return last => training =>
            fitted.GetValue(training, side => new(() => Prepared.Of(steps, side))).Value.Teach(last);
    }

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

    private sealed record Prepared(ITransform[] Transforms, Example[] Training)
    {
        public static Prepared Of(Step[] steps, Example[] training) =>
            steps.Aggregate(new Prepared([], training), (before, step) => before.Then(step(before.Training)));

        public Transformed Teach(Learner learner) => new(Transforms, learner(Training));

        private Prepared Then(ITransform next) => new(
            [.. Transforms, next], [.. Training.Select(each => each with { Features = next.Apply(each.Features) })]);
    }
}
