using EdgeApnea.Analysis.Apnea;
using static EdgeApnea.Analysis.Tests.Apnea.DrawnNight;

namespace EdgeApnea.Analysis.Tests.Apnea;

public class ApneaDetectorTests
{
    private static ApneaDetector Detector => ApneaDetector.Shipped;

    [Theory]
    [InlineData(1, 1)]
    [InlineData(60, 1)]
    [InlineData(61, 2)]
    [InlineData(3599, 60)]
    public void Every_minute_has_an_entry_and_so_has_a_partial_one(int seconds, int minutes) =>
        Assert.Equal(minutes, Detector.Detect(Of(seconds, SteadySpo2, BreathingRr)).Count);

    [Theory]
    [InlineData(89, false)]
    [InlineData(90, true)]
    public void A_partial_minute_is_judged_from_half_a_minute_on(int seconds, bool judged) =>
        Assert.Equal(judged, Detector.Detect(Of(seconds, SteadySpo2, Absent))[1].Probability is not null);

    [Fact]
    public void Each_minute_says_which_signals_served_it()
    {
        Timeline night = Of(240, t => t < 120 ? 96 : null, t => t is < 60 or (> 120 and < 180) ? 1 : null);
        Assert.Equal(
            [ApneaSignals.Both, ApneaSignals.Spo2, ApneaSignals.Beats, ApneaSignals.None],
            Detector.Detect(night).Select(minute => minute.Signals));
    }

    [Fact]
    public void A_long_recording_is_judged_the_same_in_pieces()
    {
        Timeline night = Of(4 * 3600 - 20, t => t % 5000 < 2000 ? CyclingSpo2(t) : null, BreathingRr);

        Assert.Equal(
            ApneaModel.Shipped.Score(night, ApneaSignals.Both, pieceMinutes: 240),
            ApneaModel.Shipped.Score(night, ApneaSignals.Both, pieceMinutes: 35),
            (whole, pieced) => Math.Abs(whole.LogOdds - pieced.LogOdds) < 1e-4
                && whole == pieced with { LogOdds = whole.LogOdds });
    }

    [Fact]
    public void Minutes_without_signal_have_no_probability() =>
        Assert.All(Detector.Detect(Of(600, Absent, Absent)), minute => Assert.Null(minute.Probability));

    [Fact]
    public void A_signal_that_is_not_allowed_has_no_effect() => Assert.Equal(
        Detector.Detect(Of(600, CyclingSpo2, Absent)),
        Detector.Detect(Of(600, CyclingSpo2, BreathingRr), ApneaSignals.Spo2));

    [Fact]
    public void A_night_of_nothing_but_desaturations_is_flagged_throughout() =>
        Assert.All(Detector.Detect(Of(3600, CyclingSpo2, Absent)).SkipLast(1), minute => Assert.True(minute.IsFlagged));

    [Theory]
    [InlineData(ApneaSignals.Spo2)]
    [InlineData(ApneaSignals.Beats)]
    [InlineData(ApneaSignals.Both)]
    public void A_calm_night_is_flagged_nowhere(ApneaSignals signals) => Assert.All(
        Detector.Detect(Of(3600, SteadySpo2, BreathingRr), signals),
        minute => Assert.True(minute.Probability < 0.2));

    [Theory]
    [InlineData("10.17632/cdxs63gdzc.1")]
    [InlineData("10.13026/C23W2R")]
    [InlineData("10.13026/C23K5S")]
    public void The_model_credits_its_data(string doi) => Assert.Contains(doi, Detector.Credits);
}
