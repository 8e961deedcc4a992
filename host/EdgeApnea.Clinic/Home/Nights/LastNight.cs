using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Json;
using EdgeApnea.Reports.Page;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The latest night in plain words.</summary>
internal sealed class LastNight(Archive archive, OpenNights open)
{
    private const int FalseStartSeconds = 600;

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
        string? step = trend.Counted.Count() > 1 ? Urgent(verdict, findings) : verdict.NextStep;
        int warnings = findings.Notices.Count;
        return $"""
            <section class="card last {verdict.Tone.JsonName()}">{when}
            {Caution(Caveats.Origin(night.Origin))}{OxygenCaution(night)}
            <h2>{verdict.Headline}</h2>
            {Figures(findings)}
            {Oxygen(findings)}
            <div class="pair"><p><b>What it means.</b> {verdict.Meaning[0]}</p>
            {Html.If(step is not null, $"<p><b>What to do next.</b> {step}</p>")}</div>
            {Html.If(verdict.Meaning.Count > 1, $"""<p class="soft">{string.Join(' ', verdict.Meaning.Skip(1))}</p>""")}
            <div class="row"><a class="button" href="/nights/{night.Id}">See the full report</a>
            <a class="button" href="/label?n={night.Id}">Label this night</a>
            {Html.If(warnings > 0, $"""
                <span class="soft">The report has {(warnings == 1 ? "a warning" : $"{warnings} warnings")} about this
                recording.</span>
                """)}</div>
            </section>
            """;
    }

    /// <summary>
    /// The next step without the routine advice for a low or mild index, which the trend gives for all the nights. Null
    /// where nothing else is left.
    /// </summary>
    private static string? Urgent(Verdict verdict, NightFindings night)
    {
        Verdict routine = IndexVerdict.Of(night);
        return routine.Tone == Tone.Concern ? verdict.NextStep
            : verdict.NextStep == BreathingQualifiers.WithTreatment(routine, night).NextStep ? null
            : verdict.NextStep.Replace(routine.NextStep, "").Trim();
    }

    private static Html? Caution(Caveat? caveat) =>
        caveat is null ? null : (Html)$"""<p class="notice">{NightReport.Stated(caveat)}</p>""";

    /// <summary>One that gave no result counts. A false start, a nap or a copy does so only if it is alone.</summary>
    private static TrendNight Latest(Trend trend) => trend.Nights
        .OrderBy(night => night.LeftOutBecause is null || night is { Count: null, Seconds: > FalseStartSeconds })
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
            {Figure("Events an hour", night.Apnea?.Ahi?.Value())}
            {Figure($"Lowest oxygen{rough}", lowest is double percent ? $"{percent:0} %" : null)}
            {Figure("Recorded", NightClock.Length(night.DurationSeconds))}
            </dl>
            """;
    }

    /// <summary>Null for a night without SpO2.</summary>
    private static Html? Oxygen(NightFindings night)
    {
        var view = ChartView.OfReport(night);
        var chart = new SvgChart(new TimeAxis(view));
        return OxygenLanes.Spo2(view) is { } lane
            ? (Html)$"""<div class="report"><figure>{chart.Draw(lane)}{chart.Times()}</figure></div>"""
            : null;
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
