using EdgeApnea.Markup;

namespace EdgeApnea.Reports.Page;

/// <summary>The panel that heads a report: the result, its meaning and the next step.</summary>
internal static class FindingPanel
{
    /// <param name="verdict">Each part of its meaning is a paragraph.</param>
    /// <param name="level">Of its headline: 1 on a page of its own.</param>
    public static Html Render(Verdict verdict, Html? index, Caveat limits, int level = 1) => $"""
        <section class="finding {verdict.Tone.ToString().ToLowerInvariant()}">
        <h{level}>{verdict.Headline}</h{level}>
        {index}
        <div class="words">
        <div><h{level + 1}>What it means</h{level + 1}>{Html.Each(verdict.Meaning, words => $"<p>{words}</p>")}</div>
        <div><h{level + 1}>What to do next</h{level + 1}><p>{verdict.NextStep}</p></div>
        </div>
        <p class="limits">{NightReport.Stated(limits)}</p>
        </section>
        """;
}
