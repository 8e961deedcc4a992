namespace EdgeApnea.Lab.Learning;

/// <summary>The class that most of its members give, or the lowest of equals.</summary>
internal sealed record Vote(IClassifier[] Members) : IClassifier
{
    public static Learner Of(params Learner[] learners) =>
        training => new Vote([.. learners.Select(learner => learner(training))]);

    public static int Commonest(IEnumerable<int> classes) =>
        classes.CountBy(label => label).MaxBy(count => (count.Value, -count.Key)).Key;

    public int Classify(double[] features) => Commonest(Members.Select(member => member.Classify(features)));
}
