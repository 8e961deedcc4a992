using EdgeApnea.Analysis.Studies;
using EdgeApnea.Methods.Saved;

namespace EdgeApnea.Lab.Studies;

/// <summary>A comparison that has been measured.</summary>
internal sealed record Outcome(Comparison Comparison, Trial[] Trials)
{
    public Trial? ChoiceByPerson => Trials.FirstOrDefault(each => each.IsByPerson && each.Method == Comparison.Choice);

    public IEnumerable<Run> Runs =>
        Trials.Select(each => each.Summarise($"{Comparison.Title}: {each.Method.Name}", Comparison.Data));

    /// <summary>Such as "ucddb-five-classes.json".</summary>
    public string FileName => string.Join('-', string
        .Concat($"{Comparison.Data.Name} {Comparison.Title}".Select(c => char.IsLetterOrDigit(c) ? c : ' '))
        .ToLowerInvariant()
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)) + ".json";

    /// <summary>
    /// The choice, fitted to all the examples. Null where its features are not of recordings, or it could not be tested
    /// on other people.
    /// </summary>
    public SavedModel? Fit(IStudy study, bool isQuick)
    {
        if (Comparison.Data is not { Measure: { } measure } data || ChoiceByPerson is not { } tested)
        {
            return null;
        }

        var about = new ModelCard(
            study.Name,
            Comparison.Title,
            tested.Method.Name,
            $"{data.Name}. {data.Describe()}",
            Comparison.Remark,
            data.Credits,
            isQuick,
            tested.Confusion.Accuracy,
            tested.Kappa,
            data.Classes,
            data.Counts);
        int features = data.Examples[0].Features.Length;
        return new(SavedModel.Version, about, data.Stages, measure, features, tested.Method.Learner(data.Examples));
    }
}
