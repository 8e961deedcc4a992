using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>Follows a fetch until the wearable is reached. The job's own page takes over from there.</summary>
internal static class FetchPage
{
    public const string Address = "/wearable/fetch";
    public const string DeletedAddress = "/wearable/deleted";

    private const string Title = "Fetch from the wearable";

    public static void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder page = routes.MapGroup(Address);
        LiveView.Map<WearableFetch>(page, Title, Around, Look);
        page.MapPost("", (Actor actor, Form form, WearableFetch fetch) =>
        {
            fetch.Start(actor, form);
            return Reply.GoTo(Address);
        });
        page.MapPost("/stop", (WearableFetch fetch) =>
        {
            fetch.Attempt?.Stop();
            return Reply.GoTo(Address);
        });
        routes.MapGet(DeletedAddress, ShowDeleted);
    }

    private static Html Around(Html view) => $"""
        <h1>{Title}</h1>
        <p class="notice"><b>Take off every sensor before you plug the wearable in.</b> Its cable could connect you to
        mains electricity.</p>
        {view}
        """;

    private static LiveView Look(WearableFetch fetch)
    {
        Attempt? attempt = fetch.Attempt;
        LiveView view = AttemptCard.Of(attempt, Address) ?? new(Start(attempt?.Problem), attempt?.Problem ?? "");
        return attempt is not null && attempt.Job == fetch.Connected ? view with { Next = attempt.Job.Address } : view;
    }

    private static Html Start(string? problem) => $"""
        <section class="card" id="start">
        <h2 tabindex="-1">{(problem is null ? "Bring in your nights" : "Nothing was fetched")}</h2>
        <p class="{(problem is null ? "" : "problem")}">
        {problem ?? "Plug the wearable in, or bring it near and press its button briefly."}</p>
        {LiveView.Button(Address, problem is null ? Title : "Try again", "primary")}
        </section>
        """;

    private static IResult ShowDeleted(Actor actor, Archive archive, WearableFetch fetch)
    {
        NightHeader[] nights = archive.Read(database =>
            fetch.Deleted.Where(night => NightRecords.WasDeleted(database, night.Identity)).ToArray());
        return new Page("Get a night back", actor).With($"""
            <h1>Get a night back</h1>
            <p class="lead">{(nights is []
                ? "Fetch from the wearable first. Any deleted nights that are still on it are then listed here."
                : "You deleted these nights, and they are still on the wearable.")}</p>
            <section class="card">
            {Html.Each(nights, night => Controls.Form(Address, $"""
                <input type="hidden" name="again" value="{night.Identity}"><button>Fetch {NameOf(night)}</button>
                """))}
            {Html.If(nights is [], Controls.Form(Address, $"<button>{Title}</button>"))}
            </section>
            """);
    }

    private static string NameOf(NightHeader night) =>
        night.StartTicks == 0 ? "a night with no date" : $"{new DateTime(night.StartTicks):d MMM yyyy, HH:mm}";
}
