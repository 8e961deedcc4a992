using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Json;
using EdgeApnea.Reports.Trends;
using Hl7.Fhir.Model;
using Component = Hl7.Fhir.Model.Observation.ComponentComponent;

namespace EdgeApnea.Documents.Fhir;

/// <summary>
/// The Observations of a study: its finding, each group, and each night. They have codes apart from a night's, so that
/// no receiver takes one night for the study, or the study for one night.
/// </summary>
internal sealed class TrendResults(TrendDocument document) : Results(document, new TrendText(document))
{
    private readonly Trend _trend = document.Trend;
    private readonly Dictionary<TrendNight, ResourceReference> _nights = new(ReferenceEqualityComparer.Instance);

    protected override Period? Dates => DatesOf(_trend.Counted);

    /// <summary>A study's nights may change between its versions, so only a key can tell it.</summary>
    protected override string? Identity => document.StudyKey is { } key ? Uuid.UrnOf("study", key) : null;

    private static CodeableConcept IndexCode => Codes.Own("trend.ahi", "Estimated AHI over several nights");

    protected override IEnumerable<ResourceReference> AddObservations()
    {
        foreach (TrendNight night in _trend.Counted)
        {
            _nights[night] = Entries.Add($"night {_nights.Count}", Night(night));
        }

        return
        [
            .. (_trend.Finding is { } finding ? Finding(finding) : [NoFinding()]).Select(Entries.Add),
            .. _trend.Groups.Select((group, i) => Entries.Add($"group {i}", Group(group))),
            .. _trend.LeftOut.Select((night, i) => Entries.Add($"left out {i}", LeftOut(night))),
        ];
    }

    /// <summary>Of those that have a start; null where none has.</summary>
    private static Period? DatesOf(params IEnumerable<TrendNight> nights) =>
        nights.Min(night => night.Start) is DateTime first
            ? Between(first, nights.Max(night => night.Start?.AddSeconds(night.Seconds))!.Value)
            : null;

    private static Component Of(Total total) => Component(total.Key, total.Name, total.Quantity);

    private static Component[] Of(NightLabel? label) =>
    [
        .. FhirText.Of(label?.Text) is { } text
            ? [Component("trend.label", "Label", new FhirString(text))]
            : (Component[])[],
        Component("trend.onTreatment", "On treatment", new FhirBoolean(label is { IsTreatment: true })),
    ];

    private static Component Of(GroupComparison comparison) => Component(
        "trend.difference",
        "Difference from the first group",
        Codes.Own($"trend.difference.{comparison.Difference.JsonName()}", ComparisonWords.Of(comparison)));

    private IEnumerable<Observation> Finding(NightGroup finding)
    {
        // A low index that is read apart from its report must not reassure more than the report does.
        Observation index = Index(IndexCode, finding, $"{document.Verdict.Headline}.");
        index.DerivedFrom = [.. finding.Nights.Select(night => _nights[night])];
        return Total.Beside(finding.Count4, finding.Oxygen).Select(total => Beside(total, finding)).Prepend(index);
    }

    private Observation NoFinding()
    {
        string why = $"{document.Verdict.Headline}.";
        Observation observation = Measured(IndexCode, Dates, $"No value. {why}", null, [TrendStatements.SeeReport]);
        observation.DataAbsentReason = Codes.Concept(why, Codes.Unknown);
        observation.Interpretation = _trend.Groups is [] ? [Codes.Concept(null, Codes.Indeterminate)] : [];
        return observation;
    }

    private Observation Beside(Total total, NightGroup finding)
    {
        TrendNight[] nights = [.. finding.Nights.Where(total.IsIn)];
        Observation observation = Measured(
            Codes.Own($"trend.{total.Key}", $"{total.Name} over several nights"),
            DatesOf(nights),
            total.Unit.InWords(total.Value),
            $"Over all the time with SpO2 in {TrendTerms.Nights(nights.Length)}.",
            TrendStatements.Notes(finding.Nights));
        observation.Value = total.Quantity;
        observation.Component = [.. Of(finding.Label)];
        return observation;
    }

    private Observation Group(NightGroup group)
    {
        Observation observation = Index(Codes.Own("trend.group", "Estimated AHI in one group of nights"), group);
        observation.HasMember = [.. group.Nights.Select(night => _nights[night])];
        observation.Component.AddRange(
        [
            .. Total.Beside(group.Count4, group.Oxygen).Select(Of),
            .. _trend.Comparisons.Where(comparison => comparison.Group == group).Select(Of),
        ]);
        return observation;
    }

    private Observation Index(CodeableConcept code, NightGroup group, params string[] notes)
    {
        string label = group.Label is null ? "" : $", on {group.InWords()}";
        Observation observation = Measured(
            code,
            DatesOf(group.Nights),
            $"{Measurement.InWords(group.Ahi.Ahi, Unit.PerHour, group.Ahi)}, "
            + $"{group.Severity.InWords(group.IsOnTreatment)}{label}",
            TrendStatements.Method(group.Nights),
            [.. notes, .. TrendStatements.Notes(group.Nights)]);
        observation.Value = Measurement.Quantity(group.Ahi.Ahi, Unit.PerHour);
        observation.Component =
        [
            Interval(group.Ahi),
            Class(group.Severity, group.IsOnTreatment),
            .. Of(group.Label),
            Component("trend.nights", "Nights counted", Measurement.Quantity(group.Nights.Count, Unit.Count)),
            .. Total.Behind(group.Count).Select(Of),
        ];
        return observation;
    }

    private Observation Night(TrendNight night)
    {
        bool isOnTreatment = night.IsOnTreatment;
        bool isStandard = night.Basis == IndexBasis.Sleep && !night.Marks.HasFlag(NightMarks.ApneasAlone)
            && !isOnTreatment && document.Reservation is null;
        Observation observation = Measured(
            Codes.Own(
                "trend.night",
                "Estimated AHI on one night of a study",
                isStandard ? Codes.Of(BreathingFigures.AhiCode) : null),
            DatesOf(night),
            $"{Unit.PerHour.InWords(night.Count!.PerHour)}, {night.Severity.InWords(isOnTreatment)}, {night.Title()}",
            TrendStatements.Method([night]),
            TrendStatements.Notes([night]));
        observation.Value = Measurement.Quantity(night.Count.PerHour, Unit.PerHour);
        observation.Component =
        [
            Class(night.Severity, isOnTreatment),
            .. Of(night.Label),
            .. Total.Behind(night.Count).Concat(Total.Beside(night.Count4, night.Oxygen)).Select(Of),
        ];
        return observation;
    }

    /// <summary>It has none of the night's figures, even where there are some.</summary>
    private Observation LeftOut(TrendNight night)
    {
        Observation observation = Observation(
            Codes.Own("trend.leftOut", "Night left out of a study"),
            DatesOf(night),
            $"Left out: {night.Title()}. {night.LeftOutBecause}");
        observation.DataAbsentReason = Codes.Concept(night.LeftOutBecause, Codes.Unknown);
        return observation;
    }
}
