using static EdgeApnea.Analysis.Apnea.ApneaInputs;
using static EdgeApnea.Analysis.Tests.Apnea.DrawnNight;

namespace EdgeApnea.Analysis.Tests.Apnea;

public class ApneaInputsTests
{
    [Fact]
    public void A_swing_of_SpO2_keeps_its_size_in_points() =>
        Assert.Equal(4, Middle(Of(600, CyclingSpo2, Absent), Row.Spo2Swing).Max(), 0.1);

    [Fact]
    public void A_swing_of_RR_is_a_share_of_the_interval() =>
        Assert.Equal(0.1, Middle(Of(600, Absent, t => 0.8 + 0.08 * Math.Sin(t / 10)), Row.RrSwing).Max(), 0.01);

    [Fact]
    public void An_oximeter_that_reads_low_gives_the_same_inputs() => Assert.Equal(
        From(Of(600, CyclingSpo2, Absent)).Values,
        From(Of(600, t => CyclingSpo2(t) - 6, Absent)).Values,
        (expected, actual) => Math.Abs(expected - actual) < 1e-4);

    [Theory]
    [InlineData(2.0)]
    [InlineData(0.5)]
    public void A_missed_or_an_extra_beat_leaves_no_trace(double interval)
    {
        Timeline night = Of(600, Absent, t => (int)t == 300 ? interval : 1);
        Assert.All(Middle(night, Row.RrSwing), swing => Assert.Equal(0, swing, 1e-6));
        Assert.DoesNotContain(0, Middle(night, Row.BeatsPresent));
    }

    [Fact]
    public void Ten_seconds_without_beats_are_not_bridged() => Assert.InRange(
        Middle(Of(600, Absent, t => t is > 300 and < 310 ? null : 1), Row.BeatsPresent).Count(present => present == 0),
        10 * RateHz,
        12 * RateHz);

    private static float[] Middle(Timeline night, Row row) =>
        From(night).Row((int)row)[(2 * SamplesPerMinute)..^(2 * SamplesPerMinute)].ToArray();
}
