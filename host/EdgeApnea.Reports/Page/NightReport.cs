using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Markup;

namespace EdgeApnea.Reports.Page;

/// <summary>report.html: one page that needs no script, no network and no other file.</summary>
public static class NightReport
{
    /// <summary>The whole page, in which users' text is escaped. Save it as UTF-8.</summary>
    public static string Render(NightFindings night)
    {
        Html body = $"""
            {Heading(night)}
            <main>
            {Sections(night)}
            </main>
            {Footer(night)}
            """;
        return StandalonePage.Render($"Night report: {night.Recording.Name}", moreStyle: "", body);
    }

    /// <summary>All of it, to go within another page's main part.</summary>
    internal static Html Embedded(NightFindings night) => $"{Heading(night)}{Sections(night)}{Footer(night)}";

    internal static Html Stated(Caveat caveat) => $"<b>{caveat.Lead}</b> {caveat.Rest}";

    internal static Html? Banner(Caveat? caveat) =>
        caveat is null ? null : (Html)$"""<p class="banner">{Stated(caveat)}</p>""";

    internal static Html? Warnings(IReadOnlyList<string> warnings) => Html.If(warnings.Count > 0, $"""
        <section class="warnings">
        <h2>Warnings</h2>
        <ul>{Html.Each(warnings, warning => $"<li>{warning}</li>")}</ul>
        </section>
        """);

    private static Html Sections(NightFindings night) => $"""
        {Banner(Caveats.Origin(night.Recording.Origin))}
        {Finding(night)}
        {SvgChart.Render(night)}
        {Warnings(Notice.TextsOf(night.Notices))}{Files(night)}
        {FigureSection.Render(night)}
        {EventLists.Render(night)}{StudySection.Render(night)}
        """;

    private static Html Heading(NightFindings night)
    {
        string when = night.Recording.Start is DateTime start
            ? $"{start:dddd d MMMM yyyy, HH:mm} to {night.Clock.At(night.DurationSeconds)}"
            : "Start time unknown";
        return $"""
            <header>
            <p class="brand"><b>EdgeApnea</b> night report</p>
            <p class="recording"><bdi>{night.Recording.Name}</bdi><br>
            {when} · {NightClock.Length(night.DurationSeconds)}{Period(night)}</p>
            </header>
            """;
    }

    private static Html? Period(NightFindings night)
    {
        (int off, int on) = (night.Analysed.LightsOffSecond, night.Analysed.LightsOnSecond);
        string sign = night.Recording.Start is null ? "+" : "";
        return Html.If(night.IsPartlyAnalysed, $"""
            <br><b>Analysed from {sign}{night.Clock.At(off)} to {sign}{night.Clock.At(on)}</b> ·
            {NightClock.Length(night.Analysed.Seconds)}
            """);
    }

    private static Html Finding(NightFindings night)
    {
        var verdict = Verdict.Of(night);
        return FindingPanel.Render(
            verdict with { Meaning = [string.Join(' ', verdict.Meaning)] }, Index(night), Caveats.Screening(night));
    }

    /// <summary>Apneas alone get no scale, since the classes are of apneas and hypopneas together.</summary>
    private static Html? Index(NightFindings night) => night.Apnea switch
    {
        { Ahi: AhiEstimate ahi } apnea =>
            AhiScale.Render(ahi, apnea.Basis.InWords(), $"{apnea.IndexName()}, {apnea.Rule()}", night.IsOnTreatment),
        { } apnea when apnea.LoneApneaIndex() is { } index => (Html)$"""
            <div class="index">
            <p><span class="value">{index}</span> apneas per hour of {apnea.Basis.InWords()}<br>
            <span class="range">{BreathingTerms.LoneIndexName}</span></p>
            </div>
            """,
        _ => null,
    };

    private static Html? Files(NightFindings night) => Html.If(night.Recording.Files.Count > 0, $"""
        <section>
        <h2>{JoinedFiles.Heading(night)}</h2>
        <ul>{Html.Each(JoinedFiles.Lines(night), line => $"<li><bdi>{line}</bdi></li>")}</ul>
        </section>
        """);

    private static Html Footer(NightFindings night) => $"""
        <footer>
        <p><b>For the physician.</b>
        {Caveats.Scoring(night)} and has not been reviewed. {string.Join(' ', Caveats.Method(night))}</p>
        <p>{Product.Disclaimer}</p>
        {Html.Each(night.Credits, credit => $"<p>{credit}</p>")}
        </footer>
        """;
}
