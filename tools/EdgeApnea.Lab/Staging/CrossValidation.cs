using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Staging;
using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Staging;

/// <summary>How the stages found in one night agree with the scorer's.</summary>
internal sealed record Agreement(string Night, string Person, ConfusionMatrix Matrix)
{
    public static ConfusionMatrix Pool(IReadOnlyList<Agreement> nights) =>
        ConfusionMatrix.Pool([.. nights.Select(night => night.Matrix)]);

    /// <summary>A figure of all the nights' epochs together, with its interval over people.</summary>
    public static Estimate Measure(IReadOnlyList<Agreement> nights, Func<ConfusionMatrix, double> figure) =>
        Bootstrap.ByPerson(nights, night => night.Person, drawn => figure(Pool(drawn)));
}

/// <summary>Stages each night with the model that never saw its person.</summary>
/// <param name="modelPaths">By person.</param>
internal sealed class CrossValidation(Dictionary<string, string> modelPaths) : IDisposable
{
    private readonly Dictionary<string, StagingModel> _models =
        modelPaths.Values.Distinct().ToDictionary(path => path, StagingModel.FromFile);

    /// <param name="groups">The features to use. Without it, those that the product would.</param>
    public SleepStage[] Stage(ScoredNight night, FeatureGroups? groups = null)
    {
        StagingModel model = _models[modelPaths[night.Person]];
        return groups is { } chosen ? model.Stage(night.Measures, chosen) : model.Stage(night.Measures);
    }

    public IReadOnlyList<Agreement> Test(IEnumerable<ScoredNight> nights, FeatureGroups? groups = null) =>
        [.. nights.Select(night => new Agreement(night.Name, night.Person, night.Compare(Stage(night, groups))))];

    public void Dispose()
    {
        foreach (StagingModel model in _models.Values)
        {
            model.Dispose();
        }
    }
}
