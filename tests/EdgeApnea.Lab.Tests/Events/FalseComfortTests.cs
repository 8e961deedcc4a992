using EdgeApnea.Analysis.Screening;
using EdgeApnea.Lab.Comfort;

namespace EdgeApnea.Lab.Tests.Events;

/// <summary>Real severe nights are spoilt, and none may reassure. The Lab's job "comfort" does all 24, twice.</summary>
[Slow, Collection(nameof(PublicNights))]
public class FalseComfortTests
{
    private static readonly Lazy<ComfortTrial> Trial = new(() => new(PublicNights.Workspace));

    public static TheoryData<string> Spoilings => [.. Spoiling.All.Select(spoiling => spoiling.Name)];

    [Theory]
    [MemberData(nameof(Spoilings))]
    public void No_spoilt_severe_night_comes_out_as_normal_or_mild(string how)
    {
        SpoiltNight[] nights = Trial.Value.Spoil(Spoiling.All.Single(each => each.Name == how), seed: 3, every: 3);

        Assert.InRange(nights.Length, 6, 8);
        Assert.DoesNotContain(nights, night => night.IsComforted);
    }

    [Theory]
    [InlineData("With 16 h of daytime")]
    [InlineData("Among five calm nights")]
    public void More_than_a_night_is_never_milder_than_its_night(string how)
    {
        SpoiltNight[] nights = Trial.Value.Spoil(Spoiling.All.Single(each => each.Name == how), seed: 4, every: 4);

        Assert.Contains(nights, night => night.Clean.Oximetry!.IsLow);
        Assert.All(nights, night =>
        {
            Assert.InRange(night.Severity, night.Clean.Apnea!.Severity, Severity.Severe);
            Assert.False(night.LostLowOxygen);
            Assert.Equal("more-than-a-night", night.Spoilt.Notices[0].Code);
        });
    }

    [Fact]
    public void Clean_nights_are_not_taken_for_spoilt_ones()
    {
        // These three do have frequent early beats, and here no oximeter to make up for them.
        Assert.Equal(
            ["b05", "x11", "x17"],
            ComfortTrial.Clean(PublicNights.All).Where(each => each.Codes.Length > 0).Select(each => each.Night.Name));
    }

    [Theory]
    [InlineData(true, 26, 28)]
    [InlineData(false, 0, 0)]
    public void A_controls_SpO2_that_is_swapped_with_a_pulse_near_90_is_noticed(bool isSwapped, int least, int most) =>
        Assert.InRange(Trial.Value.Swapped("C", medianBpm: 90, isSwapped).Noticed, least, most);
}
