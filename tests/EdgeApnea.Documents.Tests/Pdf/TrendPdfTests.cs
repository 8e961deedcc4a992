using System.Net;
using System.Text.RegularExpressions;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents.Tests.Pdf;

public class TrendPdfTests
{
    public static TheoryData<string> EveryKind => [.. Studies.All.Keys];

    [Theory]
    [MemberData(nameof(EveryKind))]
    public void Nothing_is_printed_outside_the_margins_or_over_the_foot(string kind)
    {
        var printed = Printed.Of(Studies.All[kind]);

        Assert.DoesNotContain(
            printed.Pages.SelectMany(page => page.Letters).Select(letter => letter.StartBaseLine),
            at => at is not { X: > 45 and < 550, Y: (> 52 and < 812) or (> 31 and < 32.5) });
    }

    [Fact]
    public void The_first_page_has_all_that_it_takes_to_decide()
    {
        IEnumerable<TrendNight> nights = Studies.Month.Trend.Nights.Select(
            (night, i) => night with { Marks = i < 2 ? NightMarks.CoarseSpo2 : NightMarks.None });
        TrendDocument document = Studies.Month with { Trend = new(nights), Patient = Studies.Signed.Patient };

        var printed = Printed.Of(document);

        new Printed(printed.File, [printed.Pages[0]], []).Says(
            "Test Patient",
            "29 nights, 3 February 2026 to 4 March 2026 · 1 night left out",
            "These 18 untreated nights suggest at least moderate sleep apnea",
            "20.0 events per hour of monitoring",
            $"likely range {document.Trend.Finding!.Ahi.Low:0.0} to {document.Trend.Finding.Ahi.High:0.0}",
            "No physician has reviewed it. See the warning.",
            "On 2 nights, the SpO2 readings were too coarse",
            "No label 18 20.0 moderate",
            "94.0 % 79 % 5.0 % 20.0",
            "CPAP (treatment) 11 3.0 few events",
            "That is lower, by more than nights differ anyway.",
            "A: No label · B: CPAP");
    }

    [Theory]
    [InlineData("month", "Time under 90 % minutes")]
    [InlineData("first version", "Events an hour mild from 5")]
    [InlineData("ten groups", "Events an hour mild from 5")]
    public void The_chart_gives_way_so_as_to_stay_on_the_first_page(string kind, string lane) =>
        Assert.Contains(Printed.Unspaced(lane), Printed.Of(Studies.All[kind]).Texts[0]);

    [Fact]
    public void Many_groups_are_told_by_whether_they_differ() => Printed.Of(Studies.All["ten groups"]).Says(
        "Higher than on the nights labelled “Set 0”, by more than nights differ anyway: “Set 9”.",
        "than nights differ anyway: “Set 1”, “Set 2”,",
        "Orange is on treatment");

    [Fact]
    public void It_has_every_row_of_the_web_pages_tables()
    {
        string[] rows =
        [
            .. TrendPage.Render(Studies.Month.Trend).Split('\n').Where(line => line.Contains("<th scope=\"row\">"))
                .Select(row => WebUtility.HtmlDecode(Regex.Replace(row, "<[^>]*>", ""))),
        ];

        var printed = Printed.Of(Studies.Month);

        Assert.InRange(rows.Length, 29 + 2 + 10, 60);
        printed.Says([.. rows, "Treated and untreated nights are never pooled."]);
        printed.SaysOnEveryPage("Not reviewed by a physician", "29 nights counted");
    }

    [Fact]
    [Slow]
    public void A_year_has_each_night_once_under_headings_on_every_page()
    {
        TrendDocument year = Studies.Year;

        string[] pages = [.. Printed.Of(year).Texts];

        Assert.All(year.Trend.Nights.Select(night => Printed.Unspaced($"{night.Evening:ddd d MMM yyyy} 7.0")), row =>
            Assert.Contains("Labelandnotes", Assert.Single(pages, page => page.Contains(row))));
    }

    [Fact]
    public void A_signed_study_has_the_clinics_and_the_physicians_words()
    {
        var printed = Printed.Of(Studies.Signed);

        printed.Says(
            "Test Clinic 1 Test Street",
            "replaces version 1, signed on 6 January 2026",
            "Interpretation Refer for a sleep study.",
            "Diagnosis Obstructive sleep apnea (ICD-10-CM G47.33)",
            "Epworth 0 of 24",
            "The diagnosis is the doctor’s own.");
        printed.SaysOnEveryPage("Signed, version 2", "Test Patient");
        printed.Omits("No physician has");
    }

    [Fact]
    public void The_patient_gets_one_sheet_with_the_advice_and_what_cannot_wait()
    {
        TrendDocument severe = Studies.All["two nights"];

        var printed = Printed.Of(Studies.Signed with { Trend = severe.Trend }, forPatient: true);

        printed.Says("Have the appliance advanced.", "Do not drive", "reviewed this study", "Page 1 of 1");
        printed.Omits("Take this report to a doctor");
        Printed.Of(severe, forPatient: true).Says("Take this report to a doctor", "no doctor has checked it");
    }

    [Fact]
    public void A_result_that_is_not_accepted_is_not_explained_to_the_patient()
    {
        var printed = Printed.Of(Studies.All["overruled"], forPatient: true);

        printed.Says("The physician does not accept this result.", "Refer for a sleep study.");
        printed.Omits("What it means");
    }

    [Theory]
    [InlineData(2008, 2, 10, true)]
    [InlineData(2008, 2, 3, false)]
    public void A_patient_is_a_child_by_the_first_night(int year, int month, int day, bool isChild) => Assert.Equal(
        isChild,
        Printed.Of(Studies.Month with { Patient = new(null, null, new(year, month, day)) }, forPatient: true)
            .Texts[0].Contains("under18"));

    [Fact]
    public void A_study_without_a_counted_night_gives_its_reasons_and_no_index()
    {
        var printed = Printed.Of(Studies.All["none counted"]);

        Assert.All(
            [printed.Texts[0], printed.Texts[^1]], page => Assert.Contains(Printed.Unspaced(Studies.TooShort), page));
        printed.Says("These nights are inconclusive", "No night · 3 nights left out");
        printed.Omits("events per hour");
    }

    [Fact]
    public void Made_up_nights_say_so_on_every_page() =>
        Printed.Of(Studies.All["synthetic"]).SaysOnEveryPage("Synthetic nights.");

    [Fact]
    public void A_warning_that_nights_share_is_printed_once() =>
        Printed.Of(Studies.All["undated"]).Says("night-0.csv, night-1.csv, night-2.csv: It has no date.");
}
