using Microsoft.Extensions.Hosting;

namespace EdgeApnea.Clinic;

/// <summary>Quitting, and what a bookmark or an old tab is told afterwards.</summary>
internal static class ClosedPage
{
    private const string WayBack =
        "Start EdgeApnea again, as you did the first time. It opens your nights in a new tab.";

    public static void Map(IEndpointRouteBuilder routes) => routes.MapPost("/quit", Quit);

    public static IResult Demand(HttpContext context) => Reply.IsScripted(context)
        ? throw new ClinicException($"This page is out of date. {WayBack}", StatusCodes.Status401Unauthorized)
        : new Page("Start again", null) { Status = StatusCodes.Status401Unauthorized }.With($"""
            <section class="card narrow"><h1>Start EdgeApnea to see your nights</h1>
            <p>To keep them private, a bookmark or an old tab does not open them. They are still on this computer.</p>
            <p>{WayBack}</p></section>
            """);

    /// <summary>The wait lets the browser fetch the last page's style sheets.</summary>
    private static IResult Quit(
        IHostApplicationLifetime lifetime, Presence presence, Additions additions, Questions questions)
    {
        bool isUnfinished = additions.UnderWay.Any() || questions.All is not [];
        presence.Dispose();
        _ = Task.Delay(TimeSpan.FromMilliseconds(700))
            .ContinueWith(_ => lifetime.StopApplication(), TaskScheduler.Default);
        return new Page("Closed", null).With($"""
            <section class="card narrow"><h1>EdgeApnea is closed</h1>
            <p>Your nights are kept on this computer. You can close this tab.</p>
            {Html.If(isUnfinished, $"""
                <p class="news troubled">Some nights had not been added yet. Add them again next time. None is added
                twice.</p>
                """)}
            <p>To see them again, start EdgeApnea as you did the first time.</p></section>
            """);
    }
}
