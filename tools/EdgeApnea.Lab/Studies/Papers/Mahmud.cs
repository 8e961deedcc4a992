using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Learning;
using EdgeApnea.Lab.Neural;
using EdgeApnea.Methods.Learning;
using EdgeApnea.Methods.Measures;

namespace EdgeApnea.Lab.Studies;

/// <summary>Apnea in each 10 s of one EEG lead, by a network on its variational modes.</summary>
internal sealed class Mahmud(TextWriter log) : IStudy
{
    private const int Folds = 7;

    public string Name => "mahmud";

    public int StretchSeconds => EegFrame.Seconds;

    public string Citation =>
        "Mahmud and others (2021), Sleep Apnea Detection from Variational Mode Decomposed EEG Signal Using a Hybrid "
        + "CNN-BiLSTM.";

    public IEnumerable<Comparison> OnPublicData(Workspace workspace, bool isQuick) =>
        On(new PublicCohorts(workspace).Ucddb(night => night.Frames(EegFrame.Seconds)), isQuick);

    public IEnumerable<Comparison> On(Cohort cohort, bool isQuick)
    {
        var modes = new EegFrame(Decomposition.Variational)
        {
            Leads = cohort.Leads(LeadKind.Eeg, 1) is [var lead]
                ? [lead with { RateHz = EegFrame.RateHz }]
                : throw new LabException($"{cohort.Name}: this study needs EEG."),
        };
        Cohort scored = cohort.Where(frame => frame.Breathing is not null).WithSignal(modes);
        Learner network = FrameTrainer.Of(steps: isQuick ? 12 : 200, log);
        Splitting byPerson = isQuick ? Splitting.ByPerson(2).Once() : Splitting.ByPerson(Folds);
        Splitting Adapted(int percent) => Splitting.Adapted(percent, Folds);
        Method Network(double[] paper) => new("CNN-BiLSTM", network, paper);
        Comparison Table(string title, Cohort frames, Decomposition into, Splitting[] splits, params double[] paper) =>
            new(title, Even(frames, modes with { Decomposition = into }, isQuick), splits, [Network(paper)]);

        yield return Table(
            "variational modes",
            scored,
            Decomposition.Variational,
            isQuick ? [byPerson] :
            [
                byPerson,
                Splitting.ByPerson(3).Named("three-folds-of-people"),
                Splitting.ByPerson(25).Named("one-person-out"),
                Adapted(30),
                Adapted(50),
            ],
            [91.01, 90.04, 93.22, 94.88, 95.54]) with
        {
            Remark = "The paper too keeps people apart, except where it adapts to them.",
        };

        const string OneOut = "The paper's figure is with one person out, where it has 93.2 % for the modes.";
        yield return Table("five bands", scored, Decomposition.BandPass, [byPerson], 90.2) with { Remark = OneOut };
        yield return Table("undecomposed", scored, Decomposition.None, [byPerson], 91.83) with { Remark = OneOut };

        Cohort awake = cohort.Where(each => each is { Breathing: not null, Stage: SleepStage.Wake }).WithSignal(modes);
        Comparison control = Table("variational modes, within wake", awake, Decomposition.Variational, [byPerson]);
        yield return control.Within(SleepStage.Wake) with { Remark = Comparison.WakeControl };
    }

    /// <summary>Each recording gives as many frames with an event as without, so that knowing it is no help.</summary>
    private static Dataset Even(Cohort cohort, EegFrame measure, bool isQuick)
    {
        Cohort even = cohort.Keeping(member =>
        {
            ILookup<int?, Scored> classes = member.Stretches.ToLookup(frame => frame.EventClass);
            int each = Math.Min(Math.Min(classes[0].Count(), classes[1].Count()), isQuick ? 8 : 200);
            return classes.SelectMany(frames => frames.ToArray().AtMost(each));
        });
        return Observations.Of(even, measure).Task(["normal", "apnea"], each => each.Label.EventClass);
    }
}
