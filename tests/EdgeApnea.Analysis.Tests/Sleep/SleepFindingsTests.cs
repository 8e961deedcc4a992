using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Tests.Sleep;

public class SleepFindingsTests
{
    [Fact]
    public void The_figures_follow_their_definitions()
    {
        SleepFindings sleep = Of("WWW122W33WWRR2WW");

        Assert.Equal((240, 50.0), (sleep.SleepSeconds, sleep.EfficiencyPercent));
        Assert.Equal((90, 240), (sleep.LatencySeconds, sleep.RemLatencySeconds));
        Assert.Equal((90, 2), (sleep.WakeAfterOnsetSeconds, sleep.Awakenings));
        Assert.Equal((37.5, 25.0), (sleep.SharePercent(SleepStage.N2), sleep.SharePercent(SleepStage.Rem)));
    }

    [Fact]
    public void Unstaged_time_is_neither_sleep_nor_wake()
    {
        SleepFindings sleep = Of("222W????W222");

        Assert.Equal((75.0, 60, 1), (sleep.EfficiencyPercent, sleep.WakeAfterOnsetSeconds, sleep.Awakenings));
    }

    [Theory]
    [InlineData("W???????????2R", null, null)]
    [InlineData("W2???????????R", 30, null)]
    [InlineData("W222", 30, null)]
    [InlineData("WWWW", null, null)]
    public void A_latency_that_was_not_seen_is_not_given(string stages, int? sleep, int? rem) =>
        Assert.Equal((sleep, rem), (Of(stages).LatencySeconds, Of(stages).RemLatencySeconds));

    [Fact]
    public void A_night_without_stages_has_no_efficiency() => Assert.Null(Of("????").EfficiencyPercent);

    internal static SleepFindings Of(string stages) =>
        new([.. stages.Select(letter => letter == '?' ? null : (SleepStage?)"W123R".IndexOf(letter))]);
}
