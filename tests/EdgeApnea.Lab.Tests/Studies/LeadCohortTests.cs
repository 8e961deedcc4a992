using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Studies;
using EdgeApnea.Recordings;
using MathNet.Numerics.Distributions;

namespace EdgeApnea.Lab.Tests.Studies;

/// <summary>Synthetic recordings, in which every other epoch has a slow wave on C3 alone.</summary>
public sealed class LeadCohortTests : IDisposable
{
    private const int Epochs = 8;

    private readonly ScratchFolder _scratch = new();

    [Theory]
    [InlineData("pan", "C3, O1, EOG")]
    [InlineData("saghafi", "C3, O1")]
    public void Leads_are_matched_by_label_in_whatever_order_a_file_has_them(string name, string used)
    {
        IStudy study = name == "pan" ? new Pan() : new Saghafi();
        var cohort = new Cohort("own", [Member("P", 100, "C3", "O1", "EOG"), Member("Q", 100, "EOG", "O1", "C3")]);

        Comparison first = study.On(cohort, isQuick: true).First();

        Assert.EndsWith($"Another 2 lacked signal. From {used}.", first.Data.Describe());
        Assert.InRange(first.Measure().Where(run => run.Split == "by-person").ElementAt(1).Accuracy, 0.9, 1);
    }

    [Theory]
    [InlineData(200, "C3", "Q.bdf has \"C3\" at 200 Hz")]
    [InlineData(100, "F4", "Q.bdf lacks \"C3\"")]
    public void Another_rate_or_lead_is_refused_by_name(int rateHz, string label, string why)
    {
        var cohort = new Cohort("own", [Member("P", 100, "C3"), Member("Q", rateHz, label)]);

        Assert.Contains(why, Assert.Throws<LabException>(() => new Montage(cohort, (SignalRole.Eeg, 2))).Message);
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>Its last label lies past its end.</summary>
    private Member Member(string person, int rateHz, params string[] labels)
    {
        var noise = new Laplace(0, 10, new Random(person[0]));
        int? Count(string label, int i) =>
            (int)(noise.Sample() + (label == "C3" ? i / (30 * rateHz) % 2 * 80 * Math.Sin(9.0 * i / rateHz) : 0));

        string path = _scratch[$"{person}.bdf"];
        AtomicFile.Write(path, file => BdfWriter.Write(
            file,
            new DateTime(2026, 1, 5),
            [.. labels.Select(label => new CountedChannel(
                label, "uV", rateHz, 1, [.. Enumerable.Range(0, Epochs * 30 * rateHz).Select(i => Count(label, i))]))],
            [],
            true));
        return new(path, person, "",
        [
            .. Enumerable.Range(0, Epochs + 1).Select(i =>
                new Scored(30 * i, (Breathing)(i % 2), Hypnograms.Stage("W3"[i % 2]))),
        ]);
    }
}
