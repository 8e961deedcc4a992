using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Staging;

/// <summary>How the stages found in one night agree with the scorer's.</summary>
internal sealed record Agreement(string Person, ConfusionMatrix Matrix)
{
    public static ConfusionMatrix Pool(IReadOnlyList<Agreement> nights) =>
        ConfusionMatrix.Pool([.. nights.Select(night => night.Matrix)]);

    /// <summary>A figure of all the nights' epochs together, with its interval over people.</summary>
    public static Estimate Measure(IReadOnlyList<Agreement> nights, Func<ConfusionMatrix, double> figure)
    {
        Agreement[] people =
            [.. nights.GroupBy(night => night.Person, (person, theirs) => new Agreement(person, Pool([.. theirs])))];
        return Bootstrap.ByPerson(people, one => one.Person, drawn => figure(Pool(drawn)));
    }
}
