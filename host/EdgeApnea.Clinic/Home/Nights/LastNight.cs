using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Json;
using EdgeApnea.Reports.Page;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The latest night in plain words.</summary>
internal sealed class LastNight(Archive archive, OpenNights open)
{
    public static Html? OxygenCaution(NightRecord night) =>
        Caution(night.Label() is { IsOxygen: true } ? Caveats.Oxygen : null);

    /// <param name="nights">At least one.</param>
    public Html Card(Trend trend, List<NightRecord> nights)
    {
        TrendNight latest = Latest(trend);
        NightRecord night = nights.Single(each => each.Id == latest.Id);
        DateOnly today = DateOnly.FromDateTime(archive.Clock.GetLocalNow().Date);
        string name = latest.Evening == today.AddDays(-1) ? "Last night" : "Your latest night";
        Html when = $"""<p class="when"><b>{name}</b> · <bdi>{latest.Title()}</bdi> {NightList.LabelOf(night)}</p>""";
        if (FindingsOf(night) is not { } findings)
        {
            return $"""
                <section class="card last undecided">{when}<h2>This night cannot be shown</h2>
                <p>{NightPage.DamageAdvice}</p></section>
                """;
        }

        var verdict = Verdict.Of(findings);
        int warnings = findings.Notices.Count;
        return $"""
            <section class="card last {verdict.Tone.JsonName()}">{when}
            {Caution(Caveats.Origin(night.Origin))}{OxygenCaution(night)}
            <h2>{verdict.Headline}</h2>
            {Figures(findings)}
            <div class="pair"><p>{string.Join(' ', verdict.Meaning)}</p>
            <p><b>What to do next.</b> {verdict.NextStep}</p></div>
            <div class="row"><a class="button" href="/nights/{night.Id}">See the full report</a>
            <a class="button" href="/label?n={night.Id}">Label this night</a>
            {Html.If(warnings > 0, $"""
                <span class="soft">The report has {(warnings == 1 ? "a warning" : $"{warnings} warnings")} about this
                recording.</span>
                """)}</div>
            </section>
            """;
    }

    private static Html? Caution(Caveat? caveat) =>
        caveat is null ? null : (Html)$"""<p class="notice">{NightReport.Stated(caveat)}</p>""";

    /// <summary>A night that gave no result counts. A nap or a copy does so only where there is nothing else.</summary>
    private static TrendNight Latest(Trend trend) => trend.Nights
        .OrderBy(night => night.LeftOutBecause is null || night.Count is null)
        .ThenBy(night => night.Evening)
        .ThenBy(night => night.LeftOutBecause is null)
        .ThenBy(night => night.Id)
        .Last();

    private static Html Figures(NightFindings night)
    {
        static Html? Figure(string name, string? value) =>
            Html.If(value is not null, $"<div><dt>{name}</dt><dd>{value}</dd></div>");

        double? lowest = night.Oximetry is { IsDoubtful: false } oxygen ? oxygen.MinimumPercent : null;
        string rough = night.HasUncalibratedOximetry ? ", roughly" : "";
        return $"""
            <dl class="glance">
            {Figure("Breathing events an hour", night.Apnea?.Ahi?.Value())}
            {Figure($"Lowest blood oxygen{rough}", lowest is double percent ? $"{percent:0} %" : null)}
            {Figure("Recorded", NightClock.Length(night.DurationSeconds))}
            </dl>
            """;
    }

    /// <summary>Null where its files cannot be read, which must not keep the other nights from being seen.</summary>
    private NightFindings? FindingsOf(NightRecord night)
    {
        try
        {
            return open.Review(night).Findings;
        }
        catch (Exception failure) when (ClinicException.IsExpected(failure))
        {
            return null;
        }
    }
}
