namespace EdgeApnea.Clinic;

/// <summary>The bedtime check with a simulated wearable, whose sensors can be loosened.</summary>
internal static class TrialPage
{
    public const string Address = "/wearable/trial";

    public static void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder page = routes.MapGroup(Address);
        LiveView.Map<Bedtime>(page, BedtimePage.Title, Around, bedtime =>
            WatchCard.Of(bedtime.Trial, bedtime.Clock.GetUtcNow(), Address, _ => Start(), each => Grip(each, bedtime)));
        page.MapPost("", (Actor actor, Bedtime bedtime) =>
        {
            bedtime.Try(actor);
            return Reply.GoTo(Address);
        });
        page.MapPost("/stop", (Bedtime bedtime) =>
        {
            bedtime.Trial?.Attempt.Stop();
            return Reply.GoTo(BedtimePage.Address);
        });
        page.MapPost("/loosen", (Form form, Bedtime bedtime) => Loosen(form, bedtime, isLoose: true));
        page.MapPost("/refit", (Form form, Bedtime bedtime) => Loosen(form, bedtime, isLoose: false));
    }

    private static IResult Loosen(Form form, Bedtime bedtime, bool isLoose)
    {
        bedtime.Loosen(form.Number("sensor", "the sensor"), isLoose);
        return Reply.GoTo(Address);
    }

    private static Html Around(Html view) => $"""
        <h1>{BedtimePage.Title}: a simulation</h1>
        <p class="notice"><b>This is a simulated wearable on a made-up person, and not yours.</b> Loosen and refit its
        sensors, and see the picture follow. Nothing is kept.</p>
        {view}
        """;

    private static Html Start() => $"""
        <section class="card" id="start"><h2 tabindex="-1">No simulation is running</h2>
        {LiveView.Button(Address, "Try a simulated wearable", "primary")}
        </section>
        """;

    private static Html Grip(Sensor sensor, Bedtime bedtime)
    {
        string how = (bedtime.Simulated?.Wearer.Loose & sensor.Bit) is null or 0 ? "Loosen" : "Refit";
        return $"""
            <form method="post" action="{Address}/{how.ToLowerInvariant()}">
            <button name="sensor" value="{sensor.Bit}" aria-label="{how}: {sensor.Name}">{how}</button></form>
            """;
    }
}
