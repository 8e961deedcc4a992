namespace EdgeApnea.Methods.Learning;

/// <summary>Each member has one vote.</summary>
internal sealed record Vote(IClassifier[] Members) : IClassifier
{
    public static Learner Of(params Learner[] learners) =>
        training => new Vote([.. learners.Select(learner => learner(training))]);

    public double[] Posterior(double[] features) =>
        Posteriors.OfVotes(Members.Select(member => member.Classify(features)));
}
