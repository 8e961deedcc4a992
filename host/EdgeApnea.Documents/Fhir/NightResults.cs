using EdgeApnea.Analysis;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Json;
using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>An Observation for each figure of a night, and one for its treatment.</summary>
internal sealed class NightResults : Results
{
    private readonly NightDocument _document;
    private readonly NightFindings _night;
    private readonly IReadOnlyList<Measurement> _figures;

    public NightResults(NightDocument document)
        : this(document, Measurement.AllOf(document.Findings))
    {
    }

    private NightResults(NightDocument document, IReadOnlyList<Measurement> figures)
        : base(document, new NightText(document, figures)) =>
        (_document, _night, _figures) = (document, document.Findings, figures);

    protected override Period? Dates => _night.Recording.Start is DateTime start
        ? Between(start.AddSeconds(_night.Analysed.LightsOffSecond), start.AddSeconds(_night.Analysed.LightsOnSecond))
        : null;

    /// <summary>
    /// Without a key, and without the patient's identifier or the start, two people's nights could get the same one, so
    /// there is none.
    /// </summary>
    protected override string? Identity =>
        _document.NightKey is { } key ? Uuid.UrnOf(key)
        : FhirText.Of(_document.Patient?.Identifier) is { } person && _night.Recording is { Start: { } start } recording
            ? Uuid.UrnOf(person, $"{start:s}", recording.Name, $"{recording.Origin}")
        : null;

    protected override IEnumerable<ResourceReference> AddObservations() =>
        _figures.Select(Of).Concat(_document.Treatment is { } stated ? [Of(stated)] : []).Select(Entries.Add);

    private static IEnumerable<Observation.ComponentComponent> Components(Measurement figure)
    {
        if (figure.Estimate is { } ahi)
        {
            yield return Interval(ahi);
        }

        if (figure.Severity is { } severity)
        {
            yield return Class(severity, figure.Night.IsOnTreatment);
        }

        foreach ((string key, string name, TimeRange time) in figure.Figure.Times(figure.Night))
        {
            yield return Range(key, $"Time into the recording: {name}", time.StartSecond, time.EndSecond, Unit.Seconds);
        }
    }

    /// <summary>A mask that the recording shows outweighs "none".</summary>
    private Observation Of(Treatment stated)
    {
        TreatmentKind kind =
            stated.Kind == TreatmentKind.None && _night.IsOnMask ? TreatmentKind.PositiveAirwayPressure : stated.Kind;
        Observation observation = Observation(
            Codes.Own("treatment", "Treatment in use on the night"), Dates, $"Treatment: {_document.TreatmentInWords}");
        observation.Value = Codes.Own($"treatment.{kind.JsonName()}", _document.TreatmentInWords);
        return observation;
    }

    private Observation Of(Measurement figure)
    {
        // A record charts a figure by its standard code, and may show none of the notes.
        bool isInDoubt = figure.Figure.Key.StartsWith("apnea.", StringComparison.Ordinal)
            && _document.Reservation is not null;
        Observation observation = Measured(
            Codes.Own(figure.Figure.Key, figure.Name, isInDoubt ? null : figure.Code),
            Dates,
            figure.ValueInWords(),
            figure.Method,
            [.. figure.Notes, .. Statements.OfWarnings(_night)]);
        observation.Value = figure.Value is double value ? Measurement.Quantity(value, figure.Figure.Unit) : null;
        observation.DataAbsentReason = figure.Absence;
        observation.Interpretation = figure.Interpretation is { } code ? [Codes.Concept(null, code)] : [];
        observation.Component = [.. Components(figure)];
        return observation;
    }
}
