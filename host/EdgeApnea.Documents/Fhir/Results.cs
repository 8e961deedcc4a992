using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Json;
using Hl7.Fhir.Model;
using static Hl7.Fhir.Model.DiagnosticReport;
using Component = Hl7.Fhir.Model.Observation.ComponentComponent;

namespace EdgeApnea.Documents.Fhir;

/// <summary>A DiagnosticReport and its Observations, which share a patient and a status.</summary>
internal abstract class Results(ClinicalDocument document, ReportText text)
{
    private const string UriSystem = "urn:ietf:rfc:3986";
    private const string ReplacesUrl = "http://hl7.org/fhir/StructureDefinition/diagnosticReport-replaces";

    protected Entries Entries { get; } = new(document, text.Narrative.Div!);

    /// <summary>What the report covers; null where that is not known.</summary>
    protected abstract Period? Dates { get; }

    /// <summary>A UUID by which a receiver can tell which report is amended; null for none.</summary>
    protected abstract string? Identity { get; }

    private DateTimeOffset Issued => document.SignOff?.SignedAt ?? document.IssuedAt;

    private (DiagnosticReportStatus Report, ObservationStatus Observation) Status => document.SignOff switch
    {
        null => (DiagnosticReportStatus.Preliminary, ObservationStatus.Preliminary),
        { Version: > 1 } => (DiagnosticReportStatus.Amended, ObservationStatus.Amended),
        _ => (DiagnosticReportStatus.Final, ObservationStatus.Final),
    };

    /// <summary>Call it once.</summary>
    public Bundle Bundle() => Entries.Under(new DiagnosticReport
    {
        Text = text.Narrative,
        Extension = Replaced(),
        Identifier = Identifier() is { } identifier ? [identifier] : [],
        Status = Status.Report,
        Code = text.Code,
        Subject = Entries.Patient,
        Effective = Dates,
        Issued = Issued,
        ResultsInterpreter = Entries.Physician is { } physician ? [physician] : [],
        Result = [.. AddObservations()],
        Performer = document.Letterhead is { } clinic ? [Entries.Add("clinic", Participants.Clinic(clinic))] : [],
        BasedOn = document.Context is { } context ? [Add(new Referral(context, Entries.Patient))] : [],
        Conclusion = text.Conclusion(),
        ConclusionCode = document.SignOff?.Diagnosis is { } diagnosis && FhirText.Of(diagnosis.Text) is not null
            ? [Codes.Concept(diagnosis.Text, diagnosis.Code is { } code ? Codes.Of(code) : null)]
            : [],
        PresentedForm = document.Pdf.IsEmpty ? [] : [Attachment()],
    });

    /// <summary>Dates alone: FHIR allows no time of day without a zone, and a recording has none.</summary>
    protected static Period Between(DateTime start, DateTime end) =>
        new() { Start = $"{start:yyyy-MM-dd}", End = $"{end:yyyy-MM-dd}" };

    protected static Component Component(string key, string name, DataType value) =>
        new() { Code = Codes.Own(key, name), Value = value };

    protected static Component Range(string key, string name, double low, double high, Unit unit) => Component(
        key,
        name,
        new Hl7.Fhir.Model.Range { Low = Measurement.Quantity(low, unit), High = Measurement.Quantity(high, unit) });

    protected static Component Interval(AhiEstimate ahi) =>
        Range("interval", Terms.Interval, ahi.Low, ahi.High, Unit.PerHour);

    /// <summary>A class on treatment has a code apart, so that no receiver files it as an untreated one.</summary>
    protected static Component Class(Severity severity, bool isOnTreatment) => Component(
        "severity",
        "Severity class for adults",
        Codes.Own(
            $"severity.{severity.JsonName()}{(isOnTreatment ? ".treated" : "")}", severity.InWords(isOnTreatment)));

    /// <returns>Those that are the report's results.</returns>
    protected abstract IEnumerable<ResourceReference> AddObservations();

    /// <summary>It has no value yet.</summary>
    protected Observation Observation(CodeableConcept code, Period? dates, params string?[] paragraphs) => new()
    {
        Text = Xhtml.Narrative(paragraphs.OfType<string>().Select(Xhtml.Paragraph)),
        Status = Status.Observation,
        Code = code,
        Subject = Entries.Patient,
        Effective = dates,
        Issued = Issued,
    };

    /// <summary>One that the software measured. It has no value yet.</summary>
    /// <param name="notes">FHIR takes these for Markdown, so they hold no users' text.</param>
    protected Observation Measured(
        CodeableConcept code, Period? dates, string valueInWords, string? method, IEnumerable<string> notes)
    {
        string[] all = [.. Statements.Foremost(document), .. notes, Statements.Screening];
        Observation observation = Observation(code, dates, [$"{code.Text}: {valueInWords}", method, .. all]);
        observation.Category = [Codes.Concept(null, Codes.Procedure)];
        observation.Note = [.. all.Select(note => new Annotation { Text = note })];
        observation.Method = method is null ? null : Codes.Concept(method);
        observation.Device = Entries.Software;
        return observation;
    }

    private ResourceReference Add(Referral referral) =>
        Entries.Add("referral", referral.Request(referral.Observations().Select(Entries.Add)));

    private Attachment Attachment() => new()
    {
        ContentType = "application/pdf",
        Language = "en",
        Data = document.Pdf.ToArray(),
        Title = text.Code.Text,
    };

    /// <summary>The earlier version is in no bundle but its own, and has the same identifier.</summary>
    private List<Extension> Replaced() => document.Replacement is { } words
        ? [new(ReplacesUrl, new ResourceReference { Identifier = Identifier(), Display = words })]
        : [];

    private Identifier? Identifier() => Identity is { } urn ? new(UriSystem, urn) : null;
}
