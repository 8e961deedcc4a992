using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Features;
using EdgeApnea.Lab.Learning;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Studies;

/// <summary>The kind of event in each 30 s, from eight nonlinear measures of each signal.</summary>
internal sealed class Saghafi : IStudy
{
    private const int Seconds = 30;

    private static readonly string[] Kinds = ["none", "hypopnea", "obstructive", "central", "mixed"];
    private static readonly Learner Svm = SupportVectorMachine.Of(Kernel.Linear);
    private static readonly Learner Knn = NearestNeighbours.Of(7);
    private static readonly Learner Mlp = Perceptron.Of(units: 7);

    private static readonly Method[] FiveClasses =
    [
        new("SVM, z-score", Prepared(Svm), 88.45),
        new("SVM, min-max", Prepared(Svm, Scaling.MinMax)),
        new("SVM, softmax", Prepared(Svm, Scaling.Softmax)),
        new("SVM, decimal", Prepared(Svm, Scaling.Decimal)),
        new("7-NN", Prepared(Knn), 82.30),
        new("MLP", Prepared(Mlp), 84.52),
    ];

    /// <summary>The paper's text has figures for obstructive apnea alone.</summary>
    private static readonly Method[] TwoClasses =
    [
        new("SVM", Even(Svm), 93.72),
        new("7-NN", Even(Knn), 87.65),
        new("MLP", Even(Mlp), 88.32),
        new("LDA", Even(LinearDiscriminant.Fit)),
        new("Bayes", Even(NaiveBayes.Fit), 86.62),
        new("Majority vote", Even(Vote.Of(Svm, Knn, Mlp, LinearDiscriminant.Fit, NaiveBayes.Fit)), 94.42),
    ];

    private static readonly Method[] TwoClassesUnpublished =
        [.. TwoClasses.Select(method => method with { PaperPercent = [] })];

    public string Name => "saghafi";

    public int StretchSeconds => Seconds;

    public string Citation =>
        "Saghafi, Nowshiravan Rahatabad and Maghooli (2021), Detecting Types of Sleep Apneas through Nonlinear "
        + "Features of Electrocardiogram and Electroencephalogram Signals.";

    public IEnumerable<Comparison> OnPublicData(Workspace workspace, bool isQuick)
    {
        var cohorts = new PublicCohorts(workspace);
        return On(cohorts.Ucddb(), isQuick).Concat(On(cohorts.Slpdb(), isQuick));
    }

    public IEnumerable<Comparison> On(Cohort cohort, bool isQuick)
    {
        Splitting[] splits = [Splitting.Random(trainingShare: 0.8, isQuick ? 2 : 100), Splitting.ByPerson(5)];
        Dataset all = Epochs(cohort, _ => true, isQuick);
        yield return new("five classes", all, splits, FiveClasses);
        foreach ((int kind, string name) in Kinds.Index())
        {
            Method[] methods = kind == (int)Breathing.Obstructive ? TwoClasses : TwoClassesUnpublished;
            yield return new($"{name} against the rest", AgainstTheRest(all, kind), splits, methods);
        }

        Dataset awake = Epochs(cohort, epoch => epoch.Stage == SleepStage.Wake, isQuick);
        yield return new(
            "none against the rest, within wake",
            AgainstTheRest(awake, (int)Breathing.None),
            splits,
            TwoClassesUnpublished)
        {
            Remark = "A control: a method that knew only the stage would be at chance here.",
        };
    }

    private static Learner Prepared(Learner learner, Step? normaliser = null) =>
        Pipeline.Of([PrincipalComponents.Keep(20), normaliser ?? Scaling.ZScore], learner);

    /// <summary>
    /// Balances the training side again. Holding people out takes their kinds with them, and a learner that leant to
    /// what is left would do worse than chance.
    /// </summary>
    private static Learner Even(Learner learner) => training => Prepared(learner)(training.Balanced());

    /// <summary>As many of the rest as of the kind, as in the paper's confusion matrices.</summary>
    private static Dataset AgainstTheRest(Dataset all, int kind) => all with
    {
        Classes = ["others", Kinds[kind]],
        Examples =
            Examples.Balanced([.. all.Examples.Select(each => each with { Class = each.Class == kind ? 1 : 0 })]),
    };

    /// <summary>A seeded sample of each kind, since epochs without an event would drown the others.</summary>
    private static Dataset Epochs(Cohort cohort, Func<Scored, bool> wanted, bool isQuick)
    {
        if (cohort.Members.Any(member => member.Stretches.Any(epoch => epoch.Breathing == Breathing.Apnea)))
        {
            throw new LabException($"{cohort.Name}: this study needs each event's kind, and some are only \"apnea\".");
        }

        var montage = new Montage(cohort, (SignalRole.Eeg, 2));
        string[] sources = montage.HasBeats ? [.. montage.Labels, "heartbeats"] : montage.Labels;
        if (sources.Length == 0)
        {
            throw new LabException($"{cohort.Name}: this study needs EEG, or heartbeats in every recording.");
        }

        var chosen = new List<(Member Member, Scored Epoch)>();
        int missing = 0;
        foreach ((Member member, Scored epoch) in cohort.Members
            .SelectMany(member => member.Stretches.Select(epoch => (member, epoch)))
            .Where(each => each.epoch.Breathing is not null && wanted(each.epoch))
            .Shuffled()
            .Where(each => chosen.Count(other => other.Epoch.Breathing == each.epoch.Breathing) < (isQuick ? 40 : 400)))
        {
            bool isWhole = SeriesOf(montage, member, epoch).All(one => one.Series.All(double.IsFinite));
            chosen.AddRange(isWhole ? [(member, epoch)] : []);
            missing += isWhole ? 0 : 1;
        }

        Dataset measured = Dataset.Of(cohort, Kinds, member =>
            from each in chosen
            where each.Member == member
            select (SeriesOf(montage, member, each.Epoch).SelectMany(Measures).ToArray(), (int)each.Epoch.Breathing!));
        return measured with { Missing = measured.Missing + missing, Sources = sources };
    }

    private static IEnumerable<(double[] Series, bool IsEeg)> SeriesOf(Montage montage, Member member, Scored epoch)
    {
        IEnumerable<(double[], bool)> eeg =
            montage.Channels(member).Select(channel => (Excerpts.Samples(channel, epoch.StartSeconds, Seconds), true));
        return montage.HasBeats ? eeg.Append((montage[member].Intervals(epoch.StartSeconds, Seconds), false)) : eeg;
    }

    /// <summary>An epoch has only some 35 heartbeats.</summary>
    private static double[] Measures((double[] Series, bool IsEeg) signal) => signal.IsEeg
        ? Nonlinear.Of(signal.Series, dimension: 10, longestStride: 10)
        : Nonlinear.Of(signal.Series, dimension: 3, longestStride: 5);
}
