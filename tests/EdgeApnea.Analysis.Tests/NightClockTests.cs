namespace EdgeApnea.Analysis.Tests;

public class NightClockTests
{
    [Fact]
    public void Times_cross_midnight() =>
        Assert.Equal("00:31:05", new NightClock(new DateTime(2026, 1, 5, 22, 30, 40)).ExactlyAt(7225));

    [Fact]
    public void Without_a_start_no_time_passes_for_a_time_of_day() => Assert.Equal(
        "from 0:10 to 25:00 (hours and minutes into the recording)", new NightClock(null).During([(600, 90_000)]));

    [Theory]
    [InlineData(0, "0 min")]
    [InlineData(45, "45 s")]
    [InlineData(14_399, "3 h 59 min")]
    [InlineData(14_400, "4 h")]
    public void A_length_rounds_down(int seconds, string expected) =>
        Assert.Equal(expected, NightClock.Length(seconds));
}
