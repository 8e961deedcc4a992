using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Trends;
using static EdgeApnea.Testing.MadeStudy;

namespace EdgeApnea.Analysis.Tests.Trends;

public sealed class TrendTests
{
    [Fact]
    public void The_index_is_all_events_over_all_hours_and_not_the_mean_of_the_nights()
    {
        NightGroup found = new Trend([Night(0, 10, hours: 8), Night(1, 40, hours: 4)]).Finding!;

        Assert.Equal((20, 12, Severity.Moderate), (found.Ahi.Ahi, found.Ahi.Hours, found.Severity));
        Assert.Equal([0, 0, 1, 0, 1], Enum.GetValues<Severity>().Select(found.NightsIn));
    }

    [Fact]
    public void Oxygen_is_over_the_time_that_has_readings()
    {
        TrendNight low = Night(1, 10, hours: 4);
        low = low with { Oxygen = low.Oxygen! with { MeanPercent = 89, MinimumPercent = 71, SecondsUnder90 = 4260 } };

        OxygenTotals oxygen = new Trend([Night(0, 10), low, Night(2, 10) with { Oxygen = null }]).Finding!.Oxygen!;

        Assert.Equal((93, 71, 10), (oxygen.MeanPercent, oxygen.MinimumPercent, oxygen.T90Percent));
    }

    [Fact]
    public void Treated_nights_are_in_no_finding_of_untreated_ones()
    {
        Trend trend = Groups([32, 34, 36], Cpap, [2, 2, 2, 2]);

        Assert.Equal((34, false), (trend.Finding!.Ahi.Ahi, trend.Finding.IsOnTreatment));
        Assert.Equal([34, 2], trend.Groups.Select(group => group.Ahi.Ahi));
    }

    [Fact]
    public void Untreated_nights_make_one_finding_whatever_their_labels()
    {
        Trend trend = Groups([10, 10], new("wine", IsTreatment: false), [20, 20]);

        Assert.Equal((15, 2), (trend.Finding!.Ahi.Ahi, trend.Groups.Count));
    }

    [Fact]
    public void One_treatment_alone_is_a_finding_on_treatment_and_two_are_none()
    {
        TrendNight[] nights = [Night(0, 2) with { Label = Cpap }, Night(1, 9) with { Label = new("splint", true) }];

        Assert.True(new Trend(nights[..1]).Finding!.IsOnTreatment);
        Assert.Null(new Trend(nights).Finding);
    }

    [Theory]
    [InlineData(null, "CPAP")]
    [InlineData("holiday", "holiday, CPAP")]
    public void A_night_through_a_mask_is_treated_whatever_its_label(string? label, string shown)
    {
        TrendNight masked = Night(1, 2) with { IsOnMask = true, Label = label is null ? null : new(label, false) };

        var trend = new Trend([Night(0, 40), masked]);

        Assert.Equal((40, new NightLabel(shown, true)), (trend.Finding!.Ahi.Ahi, trend.Groups[1].Label));
    }

    [Theory]
    [InlineData("CPAP", true)]
    [InlineData("on apap 8-12", true)]
    [InlineData("no wine, CPAP", true)]
    [InlineData("new mouthguard", true)]
    [InlineData("with_CPAP", true)]
    [InlineData("no wine nCPAP10", true)]
    [InlineData("CPAP off at 4", true)]
    [InlineData("CPAP off", false)]
    [InlineData("forgot my nasal CPAP mask", false)]
    [InlineData("O2 ring", false)]
    [InlineData("no CPAP", false)]
    [InlineData("not on my mask", false)]
    [InlineData("before treatment", false)]
    [InlineData("untreated", false)]
    [InlineData("O2Ring", false)]
    [InlineData("at papa's", false)]
    public void A_label_that_names_a_treatment_is_one(string text, bool isTreatment) =>
        Assert.Equal(isTreatment, NightLabel.Of(text, isTreatment: false).IsTreatment);

    [Fact]
    public void Of_nights_that_overlap_the_longest_counts_and_takes_on_the_treatment()
    {
        var trend = new Trend([Night(0, 3, hours: 5) with { Name = "part", Label = Cpap }, Night(0, 3)]);

        Assert.Equal((8, true), (trend.Finding!.Ahi.Hours, trend.Finding.IsOnTreatment));
        Assert.Equal("It is the same night as “n0”.", Assert.Single(trend.LeftOut).LeftOutBecause);
    }

    [Fact]
    public void A_mask_on_a_recording_that_is_left_out_makes_the_other_of_that_night_treated() =>
        Assert.True(new Trend([Inconclusive(0) with { IsOnMask = true }, Night(0, 3)]).Finding!.IsOnTreatment);

    [Theory]
    [InlineData(null, 1)]
    [InlineData("2026-02-04T08:00:00", 1)]
    [InlineData("2026-03-02T23:00:00", 1)]
    [InlineData("2026-02-09T23:00:00", 2)]
    public void The_same_readings_are_one_night_if_their_dates_may_be_one(string? start, int counted)
    {
        TrendNight night = Night(2, 20) with { SignalDigest = "alike" };
        TrendNight other = night with { Start = start is null ? null : DateTime.Parse(start, provider: null) };

        Assert.Equal(counted, new Trend([other, night]).Counted.Count());
    }

    [Fact]
    public void An_afternoon_does_not_thin_out_the_nights_but_a_day_sleeper_counts()
    {
        TrendNight afternoon = Night(0, 0, hours: 5) with { Start = new DateTime(2026, 2, 1, 12, 0, 0) };

        Assert.Equal(30, new Trend([afternoon, Night(0, 30)]).Finding!.Ahi.Ahi);
        Assert.Equal(2, new Trend([afternoon, Night(5, 30)]).Counted.Count());
        Assert.Equal(2, new Trend([afternoon with { Count = new(200, 18_000) }, Night(0, 1)]).Counted.Count());
    }

    [Fact]
    public void A_synthetic_night_counts_only_among_its_like()
    {
        TrendNight made = Night(1, 50) with { Origin = RecordingOrigin.Synthetic, Marks = NightMarks.LowOxygen };
        var mixed = new Trend([Night(0, 3), made]);

        Assert.Equal((3, RecordingOrigin.Imported), (mixed.Finding!.Ahi.Ahi, mixed.Origin));
        Assert.Empty(mixed.Marked(NightMarks.LowOxygen));
        Assert.Equal(RecordingOrigin.Synthetic, new Trend([made]).Origin);
    }

    [Fact]
    public void An_inconclusive_night_adds_no_hours()
    {
        Assert.Equal(8, new Trend([Night(0, 30), Inconclusive(1)]).Finding!.Ahi.Hours);
        Assert.Null(new Trend([Inconclusive(1)]).Finding);
        Assert.Null(new Trend([]).Finding);
    }

    [Fact]
    public void Groups_from_different_sensors_are_not_compared()
    {
        IEnumerable<TrendNight> byBeats = Enumerable.Range(10, 5)
            .Select(day => Night(day, 2) with { Label = Cpap, Signals = ApneaSignals.Beats, Spo2Share = 0 });

        var trend = new Trend([.. Nights(30, 32, 31, 35), .. byBeats]);

        Assert.Equal(Difference.MeasuredDifferently, Assert.Single(trend.Comparisons).Difference);
    }

    [Theory]
    [InlineData(new[] { 30.0, 35, 28 }, new[] { 3.0, 2, 4 }, Difference.Lower)]
    [InlineData(new[] { 3.0, 2, 4 }, new[] { 30.0, 35, 28 }, Difference.Higher)]
    [InlineData(new[] { 20.0, 20 }, new[] { 16.0, 16 }, Difference.WithinVariation)]
    [InlineData(new[] { 30.0, 35, 28 }, new[] { 3.0 }, Difference.TooFewNights)]
    public void A_difference_must_be_more_than_nights_differ(double[] before, double[] after, Difference expected) =>
        Assert.Equal(expected, Groups(before, Cpap, after).Comparisons[0].Difference);

    [Fact]
    public void A_treatment_that_nobody_labelled_shows_as_a_shift()
    {
        Shift shift = new Trend(Nights(33, 29, 36, 31, 30, 3, 2, 4, 3, 2, 3)).Shift!;

        Assert.Equal(("n5", 31.8, 136), (shift.From.Name, shift.Before.PerHour, shift.After.Events));
        Assert.Null(new Trend(Nights(33, 12, 36, 21, 30, 14, 25, 31, 13, 28)).Shift);
    }
}
