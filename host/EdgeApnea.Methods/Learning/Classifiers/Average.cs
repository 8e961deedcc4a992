namespace EdgeApnea.Methods.Learning;

/// <summary>The mean of its members' posteriors.</summary>
internal sealed record Average(IClassifier[] Members) : IClassifier
{
    public double[] Posterior(double[] features) =>
        Posteriors.Of(Members.SelectMany(member => member.Posterior(features).Index()));
}
