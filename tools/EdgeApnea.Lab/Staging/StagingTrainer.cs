using EdgeApnea.Analysis.Inference;
using EdgeApnea.Analysis.Staging;
using EdgeApnea.Lab.Neural;

namespace EdgeApnea.Lab.Staging;

/// <summary>Trains the stager, by one recipe whether on everyone or on a fold.</summary>
internal sealed class StagingTrainer
{
    public const string Package = "staging";

    private const int FoldCount = 5;

    private const string Credits =
        "Sleep-EDF: Kemp and others, IEEE Trans Biomed Eng 47:1185 (2000), doi:10.13026/C2X676. "
        + "St. Vincent's University Hospital / University College Dublin Sleep Apnea Database, doi:10.13026/C26C7D. "
        + "Both ODC-By 1.0, from PhysioNet: Goldberger and others, Circulation 101:e215 (2000).";

    private static readonly string[] Recipe = ["--members", "3", "--steps", "1200"];

    private readonly Trainer _trainer;
    private readonly List<(string Person, Example Example)> _examples;

    public StagingTrainer(Workspace workspace, StagingData data)
    {
        _trainer = new Trainer(workspace, Package, StagingModel.FormatVersion, Credits);
        _examples = [.. data.Sets.SelectMany(set => set.Nights.Select(night => (night.Person, Write(set, night))))];
    }

    /// <summary>The path of the model that ships.</summary>
    public string TrainOnEveryone() =>
        _trainer.Train("everyone", [.. _examples.Select(entry => entry.Example)], Recipe);

    /// <summary>For each person, the path of a model that saw nothing of theirs, in any set.</summary>
    public Dictionary<string, string> TrainFolds()
    {
        var models = new Dictionary<string, string>();
        foreach (var fold in Folds.ByPerson(_examples, entry => entry.Person, FoldCount))
        {
            string path = _trainer.Train(fold.Name, [.. fold.Training.Select(entry => entry.Example)], Recipe);
            foreach ((string person, _) in fold.Test)
            {
                models[person] = path;
            }
        }

        return models;
    }

    private Example Write(NightSet set, ScoredNight night)
    {
        IReadOnlyList<StagingRow> rows = StagingInputs.Rows;
        float[] groupsAndHertz = [.. rows.Select(row => (float)row.Group), .. rows.Select(row => (float)row.Hertz)];
        return _trainer.WriteExample(
            $"{set.Name}/{night.Name}",
            ("features", StagingInputs.From(night.Measures, set.Groups)),
            ("stages", new Tensor([.. night.Epochs.Select(epoch => (float)epoch.Stage)], night.Epochs.Count)),
            ("rows", new Tensor(groupsAndHertz, 2, rows.Count)),
            ("source", new Tensor([(float)night.Lead, set.Weight], 2)));
    }
}
