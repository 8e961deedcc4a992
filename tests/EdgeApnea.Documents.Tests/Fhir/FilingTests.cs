using EdgeApnea.Reports.Tests;
using Hl7.Fhir.Model;
using FhirPatient = Hl7.Fhir.Model.Patient;

namespace EdgeApnea.Documents.Tests.Fhir;

/// <summary>What a health record needs to file a bundle.</summary>
public class FilingTests
{
    private readonly Written _full = new(Kinds.All["full"]);

    [Fact]
    public void The_report_has_its_diagnosis_its_clinic_and_the_version_that_it_replaces()
    {
        DiagnosticReport report = _full.Report;
        Coding diagnosis = report.ConclusionCode.Single().Coding.Single();
        var replaced = Assert.IsType<ResourceReference>(report.Extension.Single().Value);

        Assert.Equal(("http://hl7.org/fhir/sid/icd-10-cm", "G47.33"), (diagnosis.System, diagnosis.Code));
        Assert.Equal("Test Clinic", Assert.IsType<Organization>(_full.Resolve(report.Performer.Single())).Name);
        Assert.Equal("MD, sleep medicine", _full.All<Practitioner>().Single().Qualification.Single().Code.Text);
        Assert.Equal(report.Identifier.Single().Value, replaced.Identifier!.Value);
        Assert.Contains("replaces version 1, signed on 6 January 2026", replaced.Display);
        Assert.Contains("Advice to the patient: Have the appliance advanced.", report.Conclusion);
    }

    [Fact]
    public void The_context_hangs_on_the_referral_with_its_own_date()
    {
        FhirPatient patient = _full.All<FhirPatient>().Single();
        var referral = Assert.IsType<ServiceRequest>(_full.Resolve(_full.Report.BasedOn.Single()));
        Observation[] known = [.. referral.SupportingInfo.Select(_full.Resolve).Cast<Observation>()];

        Assert.Equal(("urn:oid:2.999.1", AdministrativeGender.Female), (patient.Identifier[0].System, patient.Gender));
        Assert.Equal(
            ("Test Referrer", "Check of treatment"), (referral.Requester!.Display, referral.ReasonCode[0].Text));
        Assert.Equal(
            [
                "8302-2 170.0 cm", "29463-7 92.5 kg", "39156-5 32.0 kg/m2", "context.neck 41.0 cm",
                "763254009 0 {score}", "context.stopBang 5 {score}",
                "context.symptoms Snoring\nHeadache on waking", "context.conditions Hypertension",
            ],
            known.Select(one => $"{one.Code.Coding[0].Code} "
                + (one.Value is Quantity amount ? $"{amount.Value} {amount.Code}" : $"{one.Value}")));
        Assert.All(known, one => Assert.Equal("2026-01-04", $"{one.Effective}"));
    }

    [Fact]
    public void A_low_index_on_a_stated_treatment_cannot_be_filed_as_a_normal_one()
    {
        var written = new Written(Kinds.Full with { Findings = Sample.WithAhi(1) });
        var severity = (CodeableConcept)written[Written.Ahi].Component[1].Value!;

        Assert.Equal(("severity.normal.treated", "few events on treatment"), (severity.Coding[0].Code, severity.Text));
        Assert.DoesNotContain("69990-0", written.Loinc());
        Assert.Contains("recorded on treatment", written.Notes("Lowest SpO2"));
    }

    [Theory]
    [InlineData("full", "treatment.oralAppliance")]
    [InlineData("mask against none", "treatment.positiveAirwayPressure")]
    public void The_treatment_is_a_result(string kind, string code)
    {
        var written = new Written(Kinds.All[kind]);
        var treatment = Assert.IsType<Observation>(written.Resolve(written.Report.Result[^1]));

        Assert.Equal(code, Assert.IsType<CodeableConcept>(treatment.Value).Coding.Single().Code);
    }

    [Fact]
    public void An_AHI_that_the_physician_does_not_accept_has_no_standard_code() => Assert.DoesNotContain(
        "69990-0",
        new Written(Kinds.Signed with { SignOff = Kinds.Signed.SignOff! with { Overrules = true } }).Loinc());

    [Theory]
    [InlineData("urn:oid:2.999.1", true)]
    [InlineData("https://clinic.example/mrn", true)]
    [InlineData("urn:uuid:0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0", true)]
    [InlineData("urn:uuid:0C3151BD-1CBF-4D64-B04D-CD9187A4C6E0", false)]
    [InlineData("2.999.1", false)]
    [InlineData("urn:oid:2.01", false)]
    [InlineData("https://clinic.example/a b", false)]
    [InlineData("https://", false)]
    public void An_identifiers_system_is_a_URI_as_FHIR_spells_it(string uri, bool isTaken) =>
        Assert.Equal(isTaken, Patient.IsIdentifierSystem(uri));
}
