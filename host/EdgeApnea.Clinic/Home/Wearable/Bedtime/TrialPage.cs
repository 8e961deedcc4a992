namespace EdgeApnea.Clinic;

/// <summary>The bedtime check with a simulated wearable, whose sensors can be loosened.</summary>
internal static class TrialPage
{
    public const string Address = "/wearable/trial";

    private const string Ended = "No simulation is running";

    public static void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder page = routes.MapGroup(Address);
        LiveView.Map<Bedtime>(page, BedtimePage.Title, Around, Look);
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

    private static LiveView Look(Bedtime bedtime)
    {
        SensorWatch? watch = bedtime.Trial;
        if (watch?.Look() is { } sighting && watch.Attempt.IsUnderWay)
        {
            var words = new BedtimeWords(sighting, bedtime.Clock.GetUtcNow());
            return WatchCard.Of($"Simulated: {words.Heading}", words, Address, sensor => Grip(sensor, bedtime));
        }

        return AttemptCard.Of(watch?.Attempt, Address) ?? new(Start(watch?.Attempt.Problem), Ended);
    }

    private static Html Start(string? problem) => $"""
        <section class="card" id="start"><h2 tabindex="-1">{Ended}</h2>
        <p class="problem">{problem}</p>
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
