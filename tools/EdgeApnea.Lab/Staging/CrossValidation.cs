using EdgeApnea.Analysis.Staging;

namespace EdgeApnea.Lab.Staging;

/// <summary>Stages each night with the model that never saw its person.</summary>
/// <param name="modelPaths">By person.</param>
internal sealed class CrossValidation(Dictionary<string, string> modelPaths) : IDisposable
{
    private readonly Dictionary<string, StagingModel> _models =
        modelPaths.Values.Distinct().ToDictionary(path => path, StagingModel.FromFile);

    public StagingModel ModelWithout(string person) => _models[modelPaths[person]];

    /// <param name="groups">The features to use. Without it, those that the product would.</param>
    public IReadOnlyList<Agreement> Test(IEnumerable<ScoredNight> nights, FeatureGroups? groups = null) =>
        [.. nights.Select(night => Test(night, groups))];

    public void Dispose()
    {
        foreach (StagingModel model in _models.Values)
        {
            model.Dispose();
        }
    }

    private Agreement Test(ScoredNight night, FeatureGroups? groups)
    {
        StagingModel model = ModelWithout(night.Person);
        return new Agreement(
            night.Person,
            night.Compare(groups is { } chosen ? model.Stage(night.Measures, chosen) : model.Stage(night.Measures)));
    }
}
