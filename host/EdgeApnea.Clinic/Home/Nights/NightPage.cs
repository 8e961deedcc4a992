using EdgeApnea.Reports.Page;

namespace EdgeApnea.Clinic;

/// <summary>One night's full report.</summary>
internal static class NightPage
{
    public const string DamageAdvice =
        "Its copy on this computer is damaged. To repair it, add its files again, fetch it from the wearable, or "
        + "restore a backup. Or delete it.";

    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/nights/{id:long}", Show);

    public static IResult Damaged(NightRecord night, Actor? actor, int status) =>
        new Page(NightsPage.Title, actor) { Status = status }.With($"""
            <section class="card narrow"><h1>A night cannot be read</h1>
            <p><b>{night.When()}</b>, from <bdi>{night.File}</bdi>.</p><p>{DamageAdvice}</p>
            <div class="row"><a class="button primary" href="/add">Add its files</a>
            <a class="button" href="/data">Restore a backup</a>
            <a class="button" href="/delete?n={night.Id}">Delete it</a></div></section>
            """);

    private static IResult Show(long id, Actor actor, Archive archive, OpenNights open)
    {
        NightRecord night = archive.Read(database => NightRecords.Get(database, id));
        return new Page(NightsPage.Title, actor) { Assets = [TrendStyle.Asset] }.With($"""
            <div class="heading unprinted"><a href="/">Back to my nights</a><div class="row">{NightList.LabelOf(night)}
            <a class="button" href="/label?n={id}">Label</a><a class="button" href="/delete?n={id}">Delete</a>
            <button type="button" data-print>Print</button></div></div>
            <div class="card">{LastNight.OxygenCaution(night)}
            <div class="report">{NightReport.Embedded(open.Review(night).Findings)}</div></div>
            """);
    }
}
