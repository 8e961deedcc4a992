using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Documents.Tests;

public class TreatmentTests
{
    [Fact]
    public void Every_treatment_is_labelled_as_one_and_only_oxygen_as_oxygen()
    {
        NightLabel?[] labels = [.. Enum.GetValues<TreatmentKind>().Select(kind => new Treatment(kind).ToLabel())];

        Assert.Null(labels[0]);
        Assert.All(labels[1..], label => Assert.True(label!.IsTreatment));
        Assert.Equal("Supplemental oxygen", Assert.Single(labels[1..], label => label!.IsOxygen)!.Text);
    }

    [Fact]
    public void A_stated_mask_groups_with_one_that_the_recording_shows_and_a_setting_apart()
    {
        var stated = new Treatment(TreatmentKind.PositiveAirwayPressure);
        var trend = new Trend(
        [
            Studies.Night(0, 3) with { IsOnMask = true },
            Studies.Night(1, 3) with { Label = stated.ToLabel() },
            Studies.Night(2, 3) with { Label = (stated with { Details = " 8 cm " }).ToLabel() },
        ]);

        Assert.Equal(
            [("CPAP", 2), ("CPAP (8 cm)", 1)], trend.Groups.Select(one => (one.Label!.Text, one.Nights.Count)));
    }
}
