namespace EdgeApnea.Clinic;

/// <summary>The sensors of the wearable that the person has on.</summary>
internal static class BedtimePage
{
    public const string Address = "/wearable";
    public const string Title = "Before bed";

    public static void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder page = routes.MapGroup(Address);
        LiveView.Map<Bedtime>(page, Title, Around, Look);
        page.MapPost("", (Actor actor, Form form, Bedtime bedtime) =>
        {
            bedtime.Watch(actor, form);
            return Reply.GoTo(Address);
        });
        page.MapPost("/stop", (Bedtime bedtime) =>
        {
            bedtime.Own?.Attempt.Stop();
            return Reply.GoTo(Address);
        });
    }

    private static Html Around(Html view) => $"""
        <h1>{Title}</h1>
        <p class="notice"><b>Never wear the wearable while it is plugged in.</b> Its cable could connect you to mains
        electricity, so this check uses Bluetooth alone.</p>
        {view}
        <section class="card"><details><summary>What its light means</summary>
        <p>A brief press shows the same check on the wearable itself. Steady means that every sensor is good. Otherwise
        count the blinks between two pauses:</p>
        <ol><li>Forehead and top of head</li><li>Beside your eyes</li><li>Heart pads</li><li>Finger clip</li>
        <li>Any other pads</li><li>Sensor under your nose</li><li>Belts</li></ol>
        <p>Fast blinking with no pause means that it is not recording. In the morning, hold the button for 3 seconds,
        until the light goes out.</p>
        </details></section>
        """;

    private static LiveView Look(Bedtime bedtime)
    {
        SensorWatch? watch = bedtime.Own is { Attempt.IsPast: false } recent ? recent : null;
        Sighting? sighting = watch?.Look();
        if (sighting is not null && watch!.Attempt.IsUnderWay)
        {
            var words = new BedtimeWords(sighting, bedtime.Clock.GetUtcNow());
            return WatchCard.Of(words.Heading, words, Address, control: _ => null);
        }

        return AttemptCard.Of(watch?.Attempt, Address)
            ?? Ended(sighting is null ? null : new(sighting, sighting.AskedAt), watch?.Attempt.Problem);
    }

    /// <param name="last">As things stood when the wearable last answered, if it did.</param>
    private static LiveView Ended(BedtimeWords? last, string? cause)
    {
        string? ending = last is null
            ? null
            : $"This page no longer shows {last.Name ?? "the wearable"}. {last.LastKnown} {last.LastStep}".TrimEnd();
        string[] problems =
        [
            .. last?.Warnings ?? [],
            .. cause is null ? [] : new[] { $"{cause} Or go by the wearable’s light, which a brief press shows." },
        ];
        return new(
            Start(ending, isWell: last?.LastStep is null, problems), string.Join(' ', [ending, .. problems]).Trim());
    }

    private static Html Start(string? ending, bool isWell, string[] problems) => $"""
        <section class="card" id="start"><h2 tabindex="-1">Check your sensors</h2>
        <div>{Html.If(ending is not null, $"""<p class="{(isWell ? "notice done" : "problem")}">{ending}</p>""")}
        {Html.Each(problems, problem => $"""<p class="problem">{problem}</p>""")}</div>
        <ol><li>Charge the wearable, then unplug it.</li><li>Put on its sensors. Never run a wire round your neck.</li>
        <li>Near this computer, press its button briefly.</li></ol>
        {LiveView.Button(Address, "Show my sensors", "primary")}
        </section>
        <section class="card"><h2>No wearable?</h2>
        <p>It has not yet been built or worn, so this check has run only in simulation. You can try that here, and
        nothing is added to your nights.</p>
        {LiveView.Button(TrialPage.Address, "Try a simulated wearable")}
        </section>
        """;
}
