using EdgeApnea.Analysis.Airflow;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Json;
using Hl7.Fhir.Model;
using Hl7.Fhir.Serialization;

namespace EdgeApnea.Documents.Tests.Fhir;

/// <summary>Receivers match on the codes of docs/fhir-codes.json. A line may be added, but none changed.</summary>
public class OwnCodeTests
{
    private static readonly CodeSystem Listed = FhirJsonDeserializer.STRICT.Deserialize<CodeSystem>(
        File.ReadAllText(Path.Join(Repository.Root, "docs", "fhir-codes.json")));

    private static readonly Dictionary<string, string?> Names =
        Listed.Concept.ToDictionary(concept => concept.Code!, concept => concept.Display);

    public static TheoryData<string> EveryKind => [.. Kinds.All.Keys];

    public static TheoryData<string> EveryStudy => [.. Studies.All.Keys];

    [Theory]
    [MemberData(nameof(EveryKind))]
    public void The_report_and_every_observation_and_component_has_its_listed_code(string kind) =>
        AssertListed(new Written(Kinds.All[kind]));

    [Theory]
    [MemberData(nameof(EveryStudy))]
    public void So_has_each_in_a_study(string kind) => AssertListed(new Written(Studies.All[kind]));

    /// <summary>Also those that no sample night has, so that renaming any of them fails here.</summary>
    [Fact]
    public void Every_figure_and_every_member_that_a_code_is_made_from_is_listed()
    {
        string[] codes =
        [
            .. Figures.All.Select(figure => figure.Key).Except(["apnea.ahiLow", "apnea.ahiHigh"]),
            .. CodesOf<EventType>("event"),
            .. CodesOf<BodyPosition>("position"),
            .. CodesOf<TreatmentKind>("treatment"),
            .. CodesOf<Severity>("severity").Except(["severity.inconclusive"])
                .SelectMany(code => new[] { code, $"{code}.treated" }),
            .. CodesOf<BreathingSource>("source"),
            .. CodesOf<Difference>("trend.difference"),
        ];

        Assert.Empty(codes.Except(Names.Keys));
    }

    [Fact]
    [Slow]
    public void The_list_is_a_valid_code_system() => Assert.Empty(FhirValidator.Issues(Listed));

    private static void AssertListed(Written written)
    {
        Observation[] observations = [.. written.All<Observation>()];

        Assert.All(
            observations.Select(one => one.Code).Append(written.Report.Code),
            concept => Assert.Equal(concept.Text, Names[OwnCodeOf(concept)]));
        Assert.All(
            observations.SelectMany(one => one.Component), one => Assert.Contains(OwnCodeOf(one.Code), Names.Keys));
        Assert.All(
            FhirValidator.Within(written.Bundle).OfType<Coding>().Where(coding => coding.System == Listed.Url),
            coding => Assert.Contains(coding.Code!, Names.Keys));
    }

    private static string OwnCodeOf(CodeableConcept concept) =>
        concept.Coding.Single(coding => coding.System == Listed.Url).Code!;

    private static IEnumerable<string> CodesOf<T>(string prefix)
        where T : struct, Enum => Enum.GetValues<T>().Select(member => $"{prefix}.{member.JsonName()}");
}
