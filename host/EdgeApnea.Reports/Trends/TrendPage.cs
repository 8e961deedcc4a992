using EdgeApnea.Analysis.Trends;
using EdgeApnea.Markup;

namespace EdgeApnea.Reports.Trends;

/// <summary>trend.html: one page that needs no script, no network and no other file.</summary>
public static class TrendPage
{
    /// <summary>The whole page, in which users' text is escaped. Save it as UTF-8.</summary>
    public static string Render(Trend trend)
    {
        Html body = $"""
            <header>
            <p class="brand"><b>EdgeApnea</b> study of several nights</p>
            <p class="recording">{trend.Extent()}</p>
            </header>
            <main>
            {TrendSections.Banner(trend)}
            {TrendSections.Finding(trend, level: 1)}
            {TrendSections.Chart(trend)}
            {TrendSections.Warnings(trend)}
            {TrendSections.Groups(trend)}
            {TrendSections.LeftOut(trend)}
            {TrendSections.Nights(trend)}
            {TrendSections.NightWarnings(trend)}
            </main>
            <footer>
            <p><b>For the physician.</b> Scoring is automatic and has not been reviewed.
            {string.Join(' ', TrendCaveats.Method(trend))}</p>
            <p>{Product.Disclaimer}</p>
            {Html.Each(TrendCaveats.Credits(trend), credit => $"<p>{credit}</p>")}
            </footer>
            """;
        return StandalonePage.Render($"Study of {trend.Extent()}", TrendSections.Style, body);
    }
}
