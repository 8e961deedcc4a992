using AngleSharp.Dom;
using UglyToad.PdfPig;
using Fields = System.Collections.Generic.Dictionary<string, string>;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class AmendmentTests : IDisposable
{
    private static readonly Fields Written = new()
    {
        ["text"] = "Mild on the appliance.",
        ["treatment"] = "OralAppliance",
        ["treatmentDetails"] = "6 mm",
        ["diagnosis"] = "Obstructive sleep apnea",
        ["diagnosisSystem"] = "Icd10Cm",
        ["diagnosisCode"] = "G47.33",
        ["advice"] = "Wear it every night.",
    };

    private readonly TestClinic _clinic = new();

    public AmendmentTests() => Owner.Import(Owner.AddPatient(identifier: "A-1"), Made.Ring("a.csv", hasApnea: true));

    private Visitor Owner => _clinic.Owner;

    public void Dispose() => _clinic.Dispose();

    [Theory]
    [InlineData("/nights/1/interpretation", "text", "All artefact. Repeat it.")]
    [InlineData("/nights/1/note", "note", "had a cold")]
    [InlineData("/patients/1", "name", "Test Renamed")]
    public void A_result_that_is_not_accepted_stays_so_through_an_amendment(string route, string field, string text)
    {
        Owner.Sign(1, "All artefact.", overrules: true).Succeeded();

        Fields form = route.StartsWith("/nights", StringComparison.Ordinal) ? Current([]) : [];
        Owner.Post(route, new Fields(form) { [field] = text }).Succeeded();

        Assert.True(Field("overrules").HasAttribute("checked"));
        Assert.Matches("Not accepted .* In review, version 2", Owner.Rows("/").Single());
        Assert.Contains("does not accept", Printed(2, "patient.pdf"));
        Sign().Succeeded();
        Assert.Contains("does not accept", Printed(2, "patient.pdf"));
    }

    [Fact]
    public void The_decision_can_be_amended_alone_either_way()
    {
        Owner.Sign(1).Succeeded();

        Sign(new() { ["decides"] = "on", ["overrules"] = "on" }).Succeeded();
        Sign(new() { ["decides"] = "on" }).Succeeded();

        Assert.Equal(
            [false, true, false],
            Enumerable.Range(1, 3).Select(version => Printed(version, "report.pdf").Contains("does not accept")));
        Assert.DoesNotContain("Not accepted", Owner.Rows("/").Single());
        Assert.Contains("Decided on the result Not accepted", string.Join('\n', Owner.Rows("/audit?night=1")));
    }

    [Fact]
    public void What_was_written_is_printed_carries_over_and_comes_back_when_a_draft_is_discarded()
    {
        Sign(Written).Succeeded();
        Owner.Correct(1, "exclude", 0, 3).Succeeded();
        Sign().Succeeded();
        string signed = Owner.Get("/nights/1").Page.QuerySelector("#signing")!.OuterHtml;

        Save(Written.ToDictionary(field => field.Key, _ => "")).Succeeded();
        Owner.Post("/nights/1/note", new { note = "Quuxnote" }).Succeeded();
        Assert.Equal("", Field("advice").TextContent);
        Discard().Succeeded();

        Assert.Equal(signed, Owner.Get("/nights/1").Page.QuerySelector("#signing")!.OuterHtml);
        Assert.DoesNotContain("Quuxnote", Owner.Get("/nights/1").Text);
        Assert.Empty(Owner.Rows("/?q=quuxnote"));
        Assert.All(["Oral appliance (6 mm)", "G47.33"], words => Assert.Contains(words, Printed(2, "report.pdf")));
        Assert.Contains("Wear it every night.", Printed(2, "patient.pdf"));
        Assert.Matches("(?i)replaces version 1", Printed(2, "report.pdf"));
    }

    [Fact]
    public void A_draft_cannot_be_discarded_while_the_patients_details_differ_from_the_signed_ones()
    {
        Owner.Sign(1).Succeeded();
        Owner.Post("/patients/1", new { name = "Test Patient", identifier = "A-1", born = "1968-04-23" }).Succeeded();

        Assert.Contains("now read “Test Patient, A-1, 23 April 1968”", Discard().Text);
        Assert.EndsWith("In review, version 2", Owner.Rows("/").Single());

        Owner.Post("/patients/1", new { name = "Test Patient", identifier = "A-1" }).Succeeded();
        Discard().Succeeded();
    }

    [Fact]
    public void A_draft_cannot_be_discarded_once_the_recording_has_grown()
    {
        var cutShort = new MadeUpNight(120, MadeUpNight.MakeHeader(1, "S1"), stop: null);
        Owner.Import(1, Made.Night(cutShort, withRaw: false));
        Owner.Sign(2).Succeeded();
        Owner.Import(1, Made.Night(Made.Worn(1, "S1", seconds: 240), withRaw: false));

        Assert.Contains("More of the recording", Discard(night: 2).Text);
    }

    [Fact]
    public void A_night_with_a_treatment_is_nowhere_plainly_normal_until_that_is_taken_back()
    {
        Owner.Import(1, Made.Ring("b.csv", day: 21));
        string untreated = Owner.Rows("/patients/1")[1].Replace("New", "In review");

        Save(new() { ["treatment"] = "Positional" }, night: 2).Succeeded();
        Owner.Correct(2, "exclude", 0, 1).Succeeded();

        Assert.All(
            [
                Owner.Rows("/")[0],
                Owner.Rows("/patients/1/comparison?night=1&night=2")[0],
                Visitor.Words(Owner.Get("/nights/2").Page.QuerySelector(".index")!),
            ],
            words => Assert.True(words.Contains("on treatment") && !words.Contains("Normal"), words));
        Assert.True((bool)Owner.Findings(2)["apnea"]!["onTreatment"]!);

        Owner.Correct(2, "revert", 0, 1).Succeeded();
        Save(new() { ["treatment"] = "None" }, night: 2).Succeeded();
        Assert.Equal(untreated, Owner.Rows("/patients/1")[1]);
    }

    [Theory]
    [InlineData("treatment", "7", "Choose the treatment from the list")]
    [InlineData("treatment", "", "Choose the treatment that these details are of")]
    [InlineData("diagnosis", "", "in words too")]
    [InlineData("diagnosisCode", "G4733", "not written like a code of ICD-10-CM")]
    [InlineData("diagnosisSystem", "SnomedCt", "not written like a code of SNOMED CT")]
    [InlineData("diagnosisSystem", "", "Choose the code system")]
    public void What_will_not_do_is_refused_with_the_cause(string field, string text, string why) =>
        Assert.Contains(why, Save(new(Written) { [field] = text }).Text);

    [Theory]
    [InlineData("diagnosis")]
    [InlineData("advice")]
    [InlineData("overrules")]
    public void Only_a_physician_diagnoses_advises_and_decides(string field)
    {
        _clinic.AddAccount("desk");
        using Visitor desk = _clinic.LogIn("desk");

        Assert.Equal(Forbidden, desk.Post("/nights/1/interpretation", Current(new() { [field] = "on" })).Status);
        desk.Post("/nights/1/interpretation", Current(new() { ["treatment"] = "Oxygen" })).Succeeded();
    }

    [Fact]
    public void The_comparison_draws_no_change_from_a_result_that_is_not_accepted()
    {
        Owner.Import(1, Made.Ring("b.csv", day: 21));
        const string comparison = "/patients/1/comparison?night=1&night=2";
        Assert.Contains("▼", Owner.Get(comparison).Page.Body!.TextContent);

        Owner.Sign(1, overrules: true).Succeeded();

        string words = Owner.Get(comparison).Page.Body!.TextContent;
        Assert.DoesNotContain("▼", words);
        Assert.Contains("does not accept the result of Fri 20 Mar 2026", words);
    }

    private Fields Current(Fields fields, long night = 1) => new(fields) { ["revision"] = Owner.Revision(night) };

    private Answer Save(Fields fields, long night = 1) =>
        Owner.Post($"/nights/{night}/interpretation", Current(fields, night));

    private Answer Sign(Fields? fields = null)
    {
        return Owner.Post(
            "/nights/1/signature",
            Current(new(fields ?? []) { ["physician"] = "Test Physician", ["reviewed"] = "on" }));
    }

    private Answer Discard(long night = 1) => Owner.Post($"/nights/{night}/discard", Current([], night));

    private IElement Field(string name) => Owner.Get("/nights/1").Page.QuerySelector($"#signing [name={name}]")!;

    private string Printed(int version, string file)
    {
        using var pdf = PdfDocument.Open(Owner.Get($"/nights/1/versions/{version}/{file}").Succeeded().Bytes);
        return string.Join(' ', pdf.GetPages().Select(page => page.Text));
    }
}
