using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Trends;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Tests.Fhir;

public class TrendBundleTests
{
    private static readonly Written Month = new(Studies.Month);

    public static TheoryData<string> EveryKind => [.. Studies.All.Keys];

    [Theory]
    [InlineData("signed")]
    [InlineData("no night")]
    [InlineData("treatments alone")]
    [InlineData("undated")]
    [InlineData("one night")]
    [InlineData("awkward text")]
    [InlineData("blank text")]
    [Slow]
    public void The_validator_has_no_error_or_warning_for(string kind) =>
        Assert.Empty(FhirValidator.Issues(new Written(Studies.All[kind] with { Pdf = "%PDF"u8.ToArray() }).Bundle));

    [Theory]
    [MemberData(nameof(EveryKind))]
    public void Every_entry_has_an_address_of_its_own_and_the_same_one_each_time(string kind)
    {
        var written = new Written(Studies.All[kind]);

        Assert.Distinct(written.Bundle.Entry.Select(entry => entry.FullUrl));
        Assert.Equal(written.Json, new Written(Studies.All[kind]).Json);
    }

    [Fact]
    public void The_report_covers_the_whole_period_and_its_conclusion_has_the_groups()
    {
        var period = (Period)Month.Report.Effective!;

        Assert.Equal(("2026-02-03", "2026-03-05"), (period.Start, period.End));
        Assert.All(
            ["nights suggest moderate", "CPAP (treatment). Nights: 11", "That is lower", "1 file left out"],
            words => Assert.Contains(words, Month.Report.Conclusion));
    }

    [Fact]
    public void The_finding_and_its_oxygen_are_of_the_untreated_nights_alone()
    {
        var finding = (Observation)Month.Resolve(Month.Report.Result[0])!;

        Assert.Equal([finding], Coded(Month, "trend.ahi"));
        Assert.Equal(20.0m, Number(finding.Value));
        Assert.Equal(18, finding.DerivedFrom.Count);
        Assert.Equal(18 * 7 * 60, Number(Part(finding, "trend.judgedSeconds")));
        Assert.Equal(94.0m, Number(Coded(Month, "trend.oximetry.mean").Single().Value));
        Assert.Equal(79m, Number(Coded(Month, "trend.oximetry.minimum").Single().Value));
    }

    [Fact]
    public void A_treated_group_says_so_in_codes_and_has_its_own_nights()
    {
        Observation treated = Coded(Month, "trend.group")[1];

        Assert.Equal(3.0m, Number(treated.Value));
        Assert.Equal("CPAP", $"{Part(treated, "trend.label")}");
        Assert.Equal("severity.normal.treated", CodeOf(Part(treated, "severity")));
        Assert.Equal("trend.difference.lower", CodeOf(Part(treated, "trend.difference")));
        Assert.Equal(
            Enumerable.Repeat<bool?>(true, 11),
            treated.HasMember.Select(night =>
                ((FhirBoolean)Part((Observation)Month.Resolve(night)!, "trend.onTreatment")).Value));
    }

    [Fact]
    public void A_night_that_is_left_out_has_its_reason_and_none_of_its_figures()
    {
        var written =
            new Written(Studies.Of(Studies.Night(0, 7), Studies.Night(1, 50) with { LeftOutBecause = "Ill." }));

        Observation leftOut = Assert.Single(Coded(written, "trend.leftOut"));

        Assert.Equal((null, 0, "Ill."), (leftOut.Value, leftOut.Component.Count, leftOut.DataAbsentReason!.Text));
        Assert.Equal(7.0m, Number(Assert.Single(Coded(written, "trend.night")).Value));
    }

    [Theory]
    [InlineData("none counted", 1)]
    [InlineData("treatments alone", 0)]
    public void Without_a_finding_the_index_has_no_value(string kind, int interpretations)
    {
        var written = new Written(Studies.All[kind]);

        Observation index = Assert.Single(Coded(written, "trend.ahi"));

        Assert.Equal((null, interpretations), (index.Value, index.Interpretation.Count));
        Assert.Empty(Coded(written, "trend.oximetry.mean"));
    }

    [Fact]
    public void Only_an_untreated_adults_accepted_night_over_sleep_has_the_standard_code()
    {
        TrendNight night = Studies.Night(0, 7) with { Basis = IndexBasis.Sleep };
        TrendDocument[] others =
        [
            Studies.Of(night with { Basis = IndexBasis.Monitoring }),
            Studies.Of(night with { Label = Studies.Cpap }),
            Studies.Of(night with { Marks = NightMarks.ApneasAlone }),
            Studies.Of(night) with { Patient = new(null, null, new(2015, 1, 1)) },
            Studies.Of(night) with { SignOff = Kinds.Signed.SignOff! with { Overrules = true } },
        ];

        Assert.Equal(["69990-0"], new Written(Studies.Of(night)).Loinc());
        Assert.All(others, document => Assert.Empty(new Written(document).Loinc()));
    }

    [Fact]
    public void An_amendment_keeps_its_identifier_though_its_nights_change()
    {
        DiagnosticReport second = new Written(Studies.Signed).Report;
        DiagnosticReport first =
            new Written(Studies.All["one night"] with { StudyKey = "study-1", SignOff = Kinds.Signed.SignOff }).Report;

        Assert.Equal(("Final", "Amended"), ($"{first.Status}", $"{second.Status}"));
        Assert.Equal(first.Identifier.Single().Value, second.Identifier.Single().Value);
        Assert.Empty(Month.Report.Identifier);
    }

    [Fact]
    public void Notes_carry_the_cautions_but_no_users_text_since_they_are_Markdown()
    {
        Observation onOxygen = Coded(new Written(Studies.All["treatments alone"]), "trend.night")[1];

        Assert.Contains(onOxygen.Note, note => note.Text!.Contains("may be far too low"));
        Assert.DoesNotContain(
            new Written(Studies.Saying("*mine*")).All<Observation>().SelectMany(one => one.Note),
            note => note.Text!.Contains("mine"));
    }

    [Fact]
    public void Made_up_nights_are_labelled_as_test_data() => Assert.All(
        new Written(Studies.All["synthetic"]).All<Resource>(),
        resource => Assert.Equal("HTEST", resource.Meta!.Security.Single().Code));

    private static Observation[] Coded(Written written, string code) =>
        [.. written.All<Observation>().Where(one => CodeOf(one.Code) == code)];

    private static DataType Part(Observation observation, string code) =>
        observation.Component.Single(part => CodeOf(part.Code) == code).Value!;

    private static string? CodeOf(DataType concept) => ((CodeableConcept)concept).Coding[^1].Code;

    private static decimal? Number(DataType? value) => ((Quantity)value!).Value;
}
