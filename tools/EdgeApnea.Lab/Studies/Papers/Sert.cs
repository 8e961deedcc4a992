using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Learning;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Studies;

/// <summary>Apnea in each minute, from the samples of two signals laid end to end.</summary>
internal sealed class Sert : IStudy
{
    private const int Seconds = 60;
    private const int KeptFeatures = 20;

    private static readonly (string Name, Range Features, double[][] Table1)[] Modalities =
    [
        ("fused", .., SertTable.Fused), ("heartbeats", ..Seconds, SertTable.Ecg), ("SpO2", Seconds.., SertTable.Spo2),
    ];

    private static readonly (string Name, Step[] Steps)[] Selections =
    [
        ("All features", []),
        ("Chi-squared", [Selection.Best(KeptFeatures, Dependence.ChiSquared)]),
        ("Information gain", [Selection.Best(KeptFeatures, Dependence.InformationGain)]),
        ("Gain ratio", [Selection.Best(KeptFeatures, Dependence.GainRatio)]),
        ("ReliefF", [Selection.Best(KeptFeatures, ReliefF.Usual.Rank)]),
        ("PCA", [PrincipalComponents.Keep(KeptFeatures)]),
    ];

    private static readonly double[] Costs = [1, 10];
    private static readonly double[] Gammas = [0.1, 0.5, 2.5];

    private static readonly (string Name, Learner Learner)[] Classifiers =
    [
        ("RBF SVM", Pipeline.BestOf(
            [.. from cost in Costs from gamma in Gammas select SupportVectorMachine.Of(new Kernel(gamma), cost)],
            mostToTry: 600)),
        ("3-NN", NearestNeighbours.Of(3)),
        ("naive Bayes", NaiveBayes.Fit),
    ];

    public string Name => "sert";

    public int StretchSeconds => Seconds;

    public string Citation =>
        "Sert (2019), Feature Selection for Obstructive Sleep Apnea Recognition, doi:10.17671/gazibtd.615014.";

    public IEnumerable<Comparison> OnPublicData(Workspace workspace, bool isQuick)
    {
        var cohorts = new PublicCohorts(workspace);
        Method[] withPca = Methods(null)[^Classifiers.Length..];
        Dataset own = Minutes(cohorts.ApneaEcgWithSpo2(), isQuick);
        Cohort other = cohorts.Hugcdn();
        Dataset second = Minutes(isQuick ? other with { Members = other.Members.AtMost(8) } : other, isQuick);
        return
        [
            .. from of in Modalities
               select new Comparison(of.Name, own.WithFeatures(of.Features), Scenarios(isQuick), Methods(of.Table1))
               {
                   Remark = "These are the paper's nights, but with beat times in place of its ECG samples.",
               },
            .. from of in Modalities
               select new Comparison(of.Name, second.WithFeatures(of.Features), [Splitting.ByPerson(5)], withPca),
        ];
    }

    public IEnumerable<Comparison> On(Cohort cohort, bool isQuick)
    {
        Dataset minutes = Minutes(cohort, isQuick);
        return Modalities.Select(of =>
            new Comparison(of.Name, minutes.WithFeatures(of.Features), Scenarios(isQuick), Methods(null)));
    }

    /// <summary>The paper's WSwSS, BSwSS and BSwDS.</summary>
    private static Splitting[] Scenarios(bool isQuick) =>
    [
        Splitting.WithinRecording(isQuick ? 2 : 10),
        Splitting.ByPersonWithinGroup(),
        Splitting.ByPerson(isQuick ? 2 : 10),
    ];

    private static Method[] Methods(double[][]? table) =>
    [
        .. from selection in Selections.Index()
           from classifier in Classifiers.Index()
           select new Method(
               $"{selection.Item.Name}, {classifier.Item.Name}",
               Pipeline.Of([Scaling.ZScore, .. selection.Item.Steps], classifier.Item.Learner).OnAtMost(4_000),
               [.. table?[selection.Index].Where((_, i) => i % Classifiers.Length == classifier.Index) ?? []]),
    ];

    private static Dataset Minutes(Cohort cohort, bool isQuick) => Dataset.Of(cohort, ["normal", "apnea"], member =>
    {
        var signals = new Excerpts(member.Path);
        if (!signals.HasBeats || !signals.With(SignalRole.Spo2).Any())
        {
            throw new LabException($"{member.Path}: this study needs SpO2, and an ECG or beat times.");
        }

        return member.Stretches.Where(minute => minute.Breathing is not null).ToArray()
            .AtMost(isQuick ? 40 : int.MaxValue)
            .Select(minute => (
                (double[])
                [
                    .. signals.IntervalEachSecond(minute.StartSeconds, Seconds),
                    .. signals.Spo2(minute.StartSeconds, Seconds),
                ],
                minute.Breathing == Breathing.None ? 0 : 1));
    });
}
