using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The first page: last night, then the trend, then every night.</summary>
internal static class NightsPage
{
    public const string Title = "My nights";

    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/", Show);

    /// <param name="after">A job that has just ended.</param>
    /// <param name="done">What else has just been done.</param>
    private static IResult Show(
        Guid? after, string? done, Actor actor, Archive archive, Additions added, Questions questions, LastNight last)
    {
        long person = Person.Of(archive).Id;
        using Database database = archive.Connect();
        List<NightRecord> nights = NightRecords.OfPatient(database, person);
        Html news = $"{Done(done)}{added.News(after)}{AddPage.Asked(questions)}";
        if (nights is [])
        {
            return new Page(Title, actor).With(AddPage.Welcome(news));
        }

        Trend trend = Person.TrendOf(database, person, nights);
        bool hasWearable = nights.Exists(night => night.Identity is not null);
        return new Page(Title, actor) { Assets = [TrendStyle.Asset, "ticking.js"] }.With($"""
            <div class="heading"><h1>{Title}</h1><div class="row">
            {Html.If(hasWearable, $"<small>Take off every sensor before you plug it in.</small>")}
            {(hasWearable ? AddPage.FetchButton() : (Html)$"""<a class="button" href="/add">Add nights</a>""")}
            <a class="button primary" href="/doctor">Report for my doctor</a></div></div>
            {AddPage.DropsAnywhere()}{news}
            {last.Card(trend, nights)}
            {Together(trend)}
            {NightList.Card(trend, nights)}
            """);
    }

    private static Html? Done(string? what) => what switch
    {
        "labelled" => "The label is saved.",
        "deleted" => "That is deleted. If it was a mistake, add the files again or restore a backup.",
        "emptied" => "Everything is deleted.",
        _ => null,
    } is { } words
        ? (Html)$"""<p class="news" role="status"><b>{words}</b></p>"""
        : null;

    private static Html Together(Trend trend) => trend.Nights.Count == 1
        ? (Html)$"""
            <section class="card"><h2>Your nights together</h2>
            <p>Nights differ, and one alone can mislead. Add a week or more, and their trend appears here.</p></section>
            """
        : (Html)$"""
            <section class="card together"><div><h2>Your nights together</h2><p class="soft">{trend.Extent()}</p></div>
            {Html.If(PatientTrend.IsWaiting(trend), $"""
                <p class="notice">This version of EdgeApnea is looking at your nights afresh, and has not reached them
                all. <a href="/">Look again</a> in a minute.</p>
                """)}
            <div class="report">
            {TrendSections.Banner(trend)}{TrendSections.Finding(trend, level: 3)}{TrendSections.Chart(trend)}
            {TrendSections.Warnings(trend)}
            </div>
            {Html.If(trend.Groups.Count > 1, $"""
                <h2>Side by side</h2>{Html.Each(ComparisonWords.Of(trend), words => $"<p>{words}</p>")}
                """)}
            {Html.If(trend.Groups.Count > 0, $"""
                <details><summary>All the figures</summary><div class="report">{TrendSections.Figures(trend)}</div>
                </details>
                """)}
            </section>
            """;
}
