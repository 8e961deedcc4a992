using Hl7.Fhir.Model;

namespace EdgeApnea.Documents.Fhir;

/// <summary>The resources of one bundle, which begin with those that every result refers to.</summary>
internal sealed class Entries
{
    private readonly List<Bundle.EntryComponent> _entries = [];
    private readonly ClinicalDocument _document;
    private readonly string _contents;

    /// <param name="contents">Tells all that the bundle holds, so that addresses made from it are its alone.</param>
    public Entries(ClinicalDocument document, string contents)
    {
        (_document, _contents) = (document, contents);
        Patient = Add("patient", Participants.Patient(document.Patient, document.Context?.Sex));
        Physician = document.SignOff is { } signOff ? Add("physician", Participants.Physician(signOff)) : null;
        Software = Add("software", Participants.Software());
    }

    public ResourceReference Patient { get; }

    /// <summary>Null until it is signed.</summary>
    public ResourceReference? Physician { get; }

    public ResourceReference Software { get; }

    /// <summary>For one whose name no other has.</summary>
    public ResourceReference Add(Observation observation) => Add(observation.Code.Text!, observation);

    /// <param name="name">One that no other entry has.</param>
    public ResourceReference Add(string name, Resource resource)
    {
        resource.Meta = Labels();
        _entries.Add(new() { FullUrl = Uuid.UrnOf(_contents, name), Resource = resource });
        return new(_entries[^1].FullUrl);
    }

    /// <summary>The report, and then all that were added.</summary>
    public Bundle Under(DiagnosticReport report)
    {
        Add("report", report);
        return new Bundle
        {
            Meta = Labels(),
            Type = Bundle.BundleType.Collection,
            Timestamp = _document.IssuedAt,
            Entry = [_entries[^1], .. _entries[..^1]],
        };
    }

    private Meta? Labels() => _document.Origin is null ? null : new Meta { Security = [Codes.TestData] };
}
