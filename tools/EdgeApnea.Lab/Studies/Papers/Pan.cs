using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Learning;

namespace EdgeApnea.Lab.Studies;

/// <summary>Four stages from EEG and EOG, and a person's group from six markers of the hypnogram.</summary>
internal sealed class Pan : IStudy
{
    private static readonly Learner Svm = SupportVectorMachine.Of(Kernel.Linear);

    public string Name => "pan";

    public int StretchSeconds => PanEpochs.Seconds;

    public string Citation =>
        "Pan and others (2021), Automatic Sleep Staging Based on EEG-EOG Signals for Depression Detection.";

    public IEnumerable<Comparison> OnPublicData(Workspace workspace, bool isQuick)
    {
        const string Tables = "The paper's people, but no ICA, and only the features of the public tables.";
        Dataset tables = PanEpochs.OfSleepEdf(workspace, isQuick);
        Dataset oneLead = tables.WithFeatures(..PanEpochs.OfFpzCz);
        yield return Staging("stages from Fpz-Cz", oneLead, isQuick, 77.88) with { Remark = Tables };
        yield return Staging("stages from EEG and EOG", tables, isQuick, 90.10) with { Remark = Tables };
        yield return Staging("stages", PanEpochs.Of(new PublicCohorts(workspace).Ucddb(), isQuick), isQuick) with
        {
            Remark = "One channel, so no ICA. Light sleep and REM are one person's, so cannot be learnt by person.",
        };
        yield return Groups(Hypnograms.Dod(workspace), isQuick, 95.24) with
        {
            Remark = "A stand-in task: healthy people against apnea patients. The paper's figure is for depression, "
                + "of which this says nothing.",
        };
    }

    public IEnumerable<Comparison> On(Cohort cohort, bool isQuick) =>
        [Staging("stages", PanEpochs.Of(cohort, isQuick), isQuick), Groups(cohort, isQuick)];

    /// <summary>As in the paper, each night gives the same number of epochs of each stage that it has.</summary>
    private static Comparison Staging(string title, Dataset epochs, bool isQuick, params double[] paper)
    {
        Example[] even =
        [
            .. epochs.Examples.GroupBy(each => each.Recording)
                .SelectMany(night => night.ToArray().Balanced(isQuick ? 12 : int.MaxValue)),
        ];
        int features = even.FirstOrDefault()?.Features.Length ?? 0;
        Learner ranked = Pipeline.BestOf(
            [
                .. Enumerable.Range(1, 4).Select(quarters =>
                    Pipeline.Of([Selection.Best(features * quarters / 4, ReliefF.Chebyshev.Rank)], Svm)),
            ],
            mostToTry: 800);
        return new(title, epochs with { Examples = even }, [Splitting.WithinRecording(4), Splitting.ByPerson(5)],
        [
            new("ReliefF, linear SVM", Pipeline.Of([Scaling.ZScore], ranked).OnAtMost(4_000), paper),
            new("All features, linear SVM", Pipeline.Of([Scaling.ZScore], Svm).OnAtMost(4_000)),
        ]);
    }

    /// <summary>The paper learns from a third of its people. With one example each, nobody is on both sides.</summary>
    private static Comparison Groups(Cohort cohort, bool isQuick, params double[] paper)
    {
        Member[] people =
        [
            .. cohort.Members
                .Where(each => each.Group.Length > 0 && each.Stretches.Any(epoch => epoch.Stage is not null))
                .DistinctBy(each => each.Person),
        ];
        string[] groups = [.. people.Select(each => each.Group).Distinct()];
        return new(
            "group from six sleep markers",
            Dataset.Of(
                cohort with { Members = people },
                groups,
                member => [(Features.SleepMarkers.Of(member.Stretches), Array.IndexOf(groups, member.Group))]),
            [Splitting.Random(trainingShare: 10 / 31.0, isQuick ? 5 : 100), Splitting.ByPerson(10)],
            [new("Linear SVM", Pipeline.Of([Scaling.ZScore], Svm), paper)]);
    }
}
