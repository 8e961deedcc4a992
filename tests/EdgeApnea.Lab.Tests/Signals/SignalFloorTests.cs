using EdgeApnea.Lab.Signals;

namespace EdgeApnea.Lab.Tests.Signals;

/// <summary>Floors on real records, a little under the figures in docs/accuracy.md.</summary>
public class SignalFloorTests
{
    private static IEnumerable<BedsideRecord> Bedside =>
        Directory.GetFiles(RealData.Find("bidmc"), "bidmc??.hea").Select(header => new BedsideRecord(header));

    [Fact]
    public void Beats_on_mitdb()
    {
        BeatScore score = BeatScore.Sum(
            Directory.GetFiles(RealData.Find("mitdb"), "*.hea").Select(header => new LabelledEcg(header).Score()));

        Assert.Equal(51_021, score.Labelled);
        Assert.InRange(score.Sensitivity, 0.9975, 1);
        Assert.InRange(score.Predictivity, 0.999, 1);
    }

    [Fact]
    public void Beats_under_motion_noise()
    {
        BeatScore score = new LabelledEcg(RealData.Find("nstdb/119e12.hea")).Score();
        Assert.InRange(score.Sensitivity, 0.995, 1);
        Assert.InRange(score.Predictivity, 0.96, 1);
    }

    [Fact]
    public void Pulse_from_light()
    {
        RatePair[] seconds = [.. Bedside.SelectMany(record => record.Pulse())];
        Assert.InRange(seconds.Count(pair => pair.Error <= 5), 0.95 * seconds.Length, seconds.Length);
    }

    [Fact]
    public void Breathing_from_the_ECG()
    {
        RatePair[] given = [.. Bedside.SelectMany(record => record.Breathing()).Where(pair => pair.Found is not null)];
        Assert.InRange(given.Length, 75, 160);
        Assert.InRange(given.Count(pair => pair.Error <= 2), 0.95 * given.Length, given.Length);
    }
}
