using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>On a patient's page: the trend of all their nights, and their studies.</summary>
internal static class TrendCard
{
    /// <summary>Null for a patient with one night or none.</summary>
    public static Html? Of(Database database, long patient, List<NightRecord> nights)
    {
        if (nights.Count < 2)
        {
            return null;
        }

        var trend = new Trend(PatientTrend.NightsOf(database, patient, nights));
        return (Html)$"""
            <section class="card" id="trend"><h2>Trend of all nights</h2>
            <div class="report">
            {TrendSections.Banner(trend)}{TrendSections.Finding(trend, level: 2)}{TrendSections.Chart(trend)}
            </div>
            {Html.Each(ComparisonWords.Of(trend), words => $"<p>{words}</p>")}
            {Folded("Warnings", [.. TrendCaveats.Warnings(trend)])}
            {Folded("Left out", [.. TrendTables.OfLeftOut(trend).Rows.Select(row => string.Join(": ", row))])}
            </section>
            """;
    }

    /// <summary>Null where there is no study, and too few nights for one.</summary>
    public static Html? Studies(Database database, long patient, int nights)
    {
        List<Study> studies = Study.OfPatient(database, patient);
        bool mayBegin = nights > 1 && studies.TrueForAll(study => study.LastSigned is not null);
        return Html.If(mayBegin || studies.Count > 0, $"""
            <section class="card" id="studies"><h2>Study of several nights</h2>
            {Html.Each(studies, study => $"""
                <p><a href="{study.Record.Address}">{study.Trend.Extent()}</a><br>{study.StatusBadge()}</p>
                """)}
            {Html.If(mayBegin, Controls.Form($"/patients/{patient}/studies", studies is []
                ? (Html)$"""
                    <p class="soft">Label the nights, and sign one report for all of them.</p>
                    <button class="primary">Begin a study</button>
                    """
                : (Html)$"<button>Begin another study</button>"))}
            </section>
            """);
    }

    private static Html? Folded(string title, string[] lines) => Html.If(lines.Length > 0, $"""
        <details><summary>{title}: {lines.Length}</summary>
        <ul>{Html.Each(lines, line => $"<li>{line}</li>")}</ul></details>
        """);
}
