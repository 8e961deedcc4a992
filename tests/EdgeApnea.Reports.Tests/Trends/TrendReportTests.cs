using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;
using static EdgeApnea.Testing.MadeStudy;

namespace EdgeApnea.Reports.Tests.Trends;

public sealed class TrendReportTests
{
    [Theory]
    [InlineData(new[] { 2.0, 3 }, "These 2 nights show little or no sleep apnea", Tone.Reassuring)]
    [InlineData(new[] { 9.0 }, "This night suggests mild sleep apnea", Tone.Caution)]
    [InlineData(new[] { 31.0, 40, 20 }, "These 3 nights suggest severe sleep apnea", Tone.Concern)]
    [InlineData(
        new[] { 1.0, 1, 1, 20, 1, 1 },
        "These 6 nights show little or no sleep apnea, but 1 night was much worse",
        Tone.Caution)]
    [InlineData(
        new[] { 0.0, 0, 0, 0, 0, 0, 11, 11, 11 },
        "These 9 nights show little or no sleep apnea, but the nights changed over time",
        Tone.Caution)]
    public void The_headline_follows_the_nights(double[] indices, string headline, Tone tone)
    {
        Verdict verdict = TrendVerdict.Of(new Trend(Nights(indices)));

        Assert.Equal((headline, tone), (verdict.Headline, verdict.Tone));
    }

    [Fact]
    public void No_mark_of_the_sleeper_leaves_a_study_reassuring_even_on_a_night_that_is_left_out() =>
        Assert.All(MarkWords.OfSleeper, words =>
        {
            Verdict verdict = TrendVerdict.Of(new([.. Nights(1, 2), Inconclusive(2) with { Marks = words.Mark }]));

            Assert.Equal((words.Tone, words.Advice), (verdict.Tone, verdict.NextStep));
            Assert.EndsWith($", but {words.Clause}", verdict.Headline);
        });

    [Fact]
    public void Low_oxygen_is_in_the_headline_whatever_else_is_wrong()
    {
        var trend = new Trend([Night(0, 1) with { Marks = NightMarks.LowOxygen }, Night(1, 9) with { Label = Cpap }]);

        Assert.EndsWith(", but blood oxygen was low", TrendVerdict.Of(trend).Headline);
    }

    [Fact]
    public void Every_mark_has_words() => Assert.All(
        Enum.GetValues<NightMarks>().Skip(1), mark => Assert.NotEmpty(MarkWords.Briefly(mark)));

    [Fact]
    public void A_calm_night_among_failed_ones_does_not_reassure()
    {
        Verdict verdict = TrendVerdict.Of(new Trend([Night(0, 1), Inconclusive(1), Inconclusive(2)]));

        Assert.Equal(Tone.Undecided, verdict.Tone);
        Assert.EndsWith(", but most recordings gave no result", verdict.Headline);
        Assert.Contains("2 other recordings gave no result, and may have been better or worse.", verdict.Meaning);
    }

    [Fact]
    public void Nights_on_treatment_are_never_called_normal()
    {
        var trend = new Trend(Nights(1, 2).Select(night => night with { Label = Cpap }));

        Assert.Equal("On treatment, these 2 nights show few breathing pauses", TrendVerdict.Of(trend).Headline);
        Assert.DoesNotContain("NORMAL", Page(trend).QuerySelector("main")!.TextContent.ToUpperInvariant());
    }

    [Fact]
    public void A_treatment_that_fails_is_a_concern_though_it_is_not_the_finding()
    {
        Verdict verdict = TrendVerdict.Of(Groups([9, 10], Cpap, [31, 35]));

        Assert.Equal("These 2 untreated nights suggest mild sleep apnea", verdict.Headline);
        Assert.Equal(Tone.Concern, verdict.Tone);
    }

    [Fact]
    public void Supplemental_oxygen_is_said_to_hide_events() => Assert.Contains(
        "may be far too low",
        Assert.Single(TrendCaveats.Warnings(Groups([30], NightLabel.Of("oxygen 2 l", false), [1]))));

    [Fact]
    public void A_night_that_is_left_out_is_grey_in_the_chart_and_has_its_reason()
    {
        IDocument page = Page(new Trend([Night(0, 20), Inconclusive(1), Night(2, 0)]));

        Assert.Equal(1, page.QuerySelector(".gap")!.GetAttribute("d")!.Count(letter => letter == 'M'));
        Assert.Equal(2, page.QuerySelector("path.index")!.GetAttribute("d")!.Count(letter => letter == 'M'));
        Assert.Equal("It lasted only 2 h.", page.QuerySelector(".left-out td")!.TextContent);
        Assert.Equal(2, page.QuerySelectorAll(".nights tbody tr").Length);
    }

    [Fact]
    public void Names_labels_and_reasons_stay_text()
    {
        const string Hostile = "<img src=x>\"</svg>";
        TrendNight odd = Night(1, 2) with { Name = Hostile, Start = null, Label = new(Hostile, true) };
        odd = odd with { Warnings = [Hostile] };

        IDocument page = Page(new Trend([Night(0, 20), odd]) { UnusedFiles = [new(Hostile, Hostile, true)] });

        Assert.Null(page.QuerySelector("img"));
        Assert.Contains($"{Hostile} (treatment)", page.QuerySelectorAll(".groups th").Select(cell => cell.TextContent));
    }

    [Fact]
    public void Synthetic_nights_are_marked() => Assert.StartsWith(
        "Synthetic nights.",
        Page(new([Night(0, 20) with { Origin = RecordingOrigin.Synthetic }])).QuerySelector(".banner")!.TextContent);

    [Fact]
    public void Json_lists_each_night_and_says_which_are_in_the_finding()
    {
        JsonNode json = JsonNode.Parse(TrendJson.Render(Groups([30, 34], Cpap, [2, 3])))!;

        Assert.Equal((1, 32, "severe"), ((int)json["schemaVersion"]!, (double)json["ahi"]!, (string?)json["severity"]));
        Assert.Equal([true, true, false, false], json["nights"]!.AsArray().Select(night => (bool)night!["inFinding"]!));
        Assert.Equal([null, "lower"], json["groups"]!.AsArray().Select(group => (string?)group!["difference"]));
        Assert.Equal(
            ["n0", "2026-02-01T23:00:00", "30", "28800"],
            ((string[])["name", "start", "ahi", "basisSeconds"]).Select(key => $"{json["nights"]![0]![key]}"));
    }

    [Fact]
    public void Without_a_counted_night_there_is_no_figure()
    {
        var trend = new Trend([Inconclusive(0)]);
        JsonNode json = JsonNode.Parse(TrendJson.Render(trend))!;

        Assert.Equal((null, null, "inconclusive"), (json["ahi"], json["ahiHigh"], (string?)json["severity"]));
        Assert.Null(Page(trend).QuerySelector(".value, figure, .groups"));
    }

    private static IDocument Page(Trend trend) => new HtmlParser().ParseDocument(TrendPage.Render(trend));
}
