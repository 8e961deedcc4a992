using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Learning;
using EdgeApnea.Methods.Learning;
using EdgeApnea.Methods.Measures;

namespace EdgeApnea.Lab.Studies;

/// <summary>Four stages from EEG and EOG, and a person's group from six markers of the hypnogram.</summary>
internal sealed class Pan : IStudy
{
    private static readonly Learner Svm = SupportVectorMachine.Of(Kernel.Linear);

    public string Name => "pan";

    public int StretchSeconds => UnmixedEpoch.Seconds;

    public string Citation =>
        "Pan and others (2021), Automatic Sleep Staging Based on EEG-EOG Signals for Depression Detection.";

    public IEnumerable<Comparison> OnPublicData(Workspace workspace, bool isQuick)
    {
        const string Tables = "The paper's people, but no ICA, and only the features of the public tables.";
        Dataset tables = PanEpochs.OfSleepEdf(workspace, StageSet.Four, nights =>
            nights.Where(path => Path.GetFileName(path)[3] is '0' or '1').Take(isQuick ? 8 : 40));
        Dataset oneLead = tables.WithFeatures(..PanEpochs.OfFpzCz);
        yield return Staging("stages from Fpz-Cz", oneLead, isQuick, 77.88) with { Remark = Tables };
        yield return Staging("stages from EEG and EOG", tables, isQuick, 90.10) with { Remark = Tables };
        Dataset all = PanEpochs.OfSleepEdf(workspace, StageSet.Five, nights => isQuick ? nights.Take(4) : nights);
        yield return new("five stages of whole nights", all, [Splitting.ByPerson(5)], Stagers(all, isQuick))
        {
            Remark = "Not in the paper. This is the task of the shipped stager, so that the two can be compared.",
        };
        yield return Staging("stages", PanEpochs.Of(new PublicCohorts(workspace).Ucddb(), isQuick), isQuick) with
        {
            Remark = "One channel, so no ICA. Light sleep and REM are one person's, so cannot be learnt by person.",
        };
        yield return Groups(Hypnograms.Dod(workspace), isQuick, 95.24) with
        {
            Remark = "A stand-in task: healthy people against apnea patients. It says nothing of depression.",
            PapersTask = "depression",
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
        Splitting[] splits = [Splitting.WithinRecording(4), Splitting.ByPerson(5)];
        return new(title, epochs with { Examples = even }, splits, Stagers(epochs, isQuick, paper));
    }

    private static Method[] Stagers(Dataset epochs, bool isQuick, params double[] paper)
    {
        (int features, int most) = (epochs.Examples.FirstOrDefault()?.Features.Length ?? 0, isQuick ? 400 : 4_000);
        Learner ranked = Pipeline.BestOf(
            [
                .. Enumerable.Range(1, 4).Select(quarters =>
                    Pipeline.Of([Selection.Best(features * quarters / 4, ReliefF.Chebyshev.Rank)], Svm)),
            ],
            mostToTry: 800);
        return
        [
            new("ReliefF, linear SVM", Pipeline.Of([Scaling.ZScore], ranked).OnAtMost(most), paper),
            new("All features, linear SVM", Pipeline.Of([Scaling.ZScore], Svm).OnAtMost(most)),
        ];
    }

    /// <summary>The paper learns from a third of its people. With one example each, nobody is on both sides.</summary>
    private static Comparison Groups(Cohort cohort, bool isQuick, params double[] paper)
    {
        Cohort nights = cohort with
        {
            Members =
            [
                .. cohort.Members
                    .Where(each => each.Group.Length > 0 && each.Stretches.Any(epoch => epoch.Stage is not null))
                    .DistinctBy(each => each.Person)
                    .Select(AsOneStretch),
            ],
        };
        string[] groups = nights.Groups;
        return new(
            "group from six sleep markers",
            Observations.Of(nights, new SleepMarkers()).Task(groups, each => Array.IndexOf(groups, each.Member.Group)),
            [Splitting.Random(trainingShare: 10 / 31.0, isQuick ? 5 : 100), Splitting.ByPerson(10)],
            [new("Linear SVM", Pipeline.Of([Scaling.ZScore], Svm), paper)]);
    }

    /// <summary>The first row stands for lights off, and an epoch without a row is not staged.</summary>
    private static Member AsOneStretch(Member night)
    {
        int EpochOf(Scored row) =>
            (int)Math.Round((row.StartSeconds - night.Stretches[0].StartSeconds) / UnmixedEpoch.Seconds);

        var stages = new SleepStage?[EpochOf(night.Stretches[^1]) + 1];
        Array.ForEach(night.Stretches, row => stages[EpochOf(row)] = row.Stage);
        return night with { Stretches = night.Stretches[..1], Signals = new(night.Path) { Stages = stages } };
    }
}
