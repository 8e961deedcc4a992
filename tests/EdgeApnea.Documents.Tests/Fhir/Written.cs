using System.Text;
using System.Xml.Linq;
using EdgeApnea.Analysis;
using EdgeApnea.Documents.Fhir;
using Hl7.Fhir.Model;
using Hl7.Fhir.Serialization;

namespace EdgeApnea.Documents.Tests.Fhir;

/// <summary>A document's bundle as a receiver has it: written out, and read back strictly.</summary>
internal sealed class Written
{
    public const string Ahi = "Estimated apnea-hypopnea index (AHI)";

    public Written(NightFindings night)
        : this(Kinds.Unsigned(night))
    {
    }

    public Written(NightDocument document)
        : this(stream => FhirBundle.Write(document, stream))
    {
    }

    public Written(TrendDocument document)
        : this(stream => FhirBundle.Write(document, stream))
    {
    }

    private Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        Json = Encoding.UTF8.GetString(stream.ToArray());
        Bundle = FhirJsonDeserializer.STRICT.Deserialize<Bundle>(Json);
    }

    public string Json { get; }

    public Bundle Bundle { get; }

    public DiagnosticReport Report => All<DiagnosticReport>().Single();

    public XElement Narrative => XElement.Parse(Report.Text!.Div!);

    public Observation this[string name] => All<Observation>().Single(observation => observation.Code.Text == name);

    public IEnumerable<T> All<T>() => Bundle.Entry.Select(entry => entry.Resource).OfType<T>();

    public Resource? Resolve(ResourceReference? reference) =>
        Bundle.Entry.Single(entry => entry.FullUrl == reference?.Reference).Resource;

    public IEnumerable<string?> Loinc() => All<Observation>().SelectMany(observation => observation.Code.Coding)
        .Where(coding => coding.System == "http://loinc.org").Select(coding => coding.Code);

    public string Notes(string name) => string.Join(' ', this[name].Note.Select(note => note.Text));
}
