namespace EdgeApnea.Clinic;

/// <summary>Follows a fetch until the wearable is reached. The job's own page takes over from there.</summary>
internal static class FetchPage
{
    public const string Address = "/wearable/fetch";
    public const string LeftOutAddress = "/wearable/left-out";

    private const string Title = "Fetch from the wearable";
    private const string LeftOutTitle = "Nights left on the wearable";

    private static Html CableWarning => $"""
        <p class="notice"><b>Take off every sensor before you plug the wearable in.</b> Its cable could connect you to
        mains electricity.</p>
        """;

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
        routes.MapGet(LeftOutAddress, ShowLeftOut);
    }

    private static Html Around(Html view) => $"""
        <h1>{Title}</h1>
        {CableWarning}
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

    private static IResult ShowLeftOut(Actor actor, Archive archive, WearableFetch fetch)
    {
        LeftOutNight[] nights = archive.Read(database =>
            fetch.LeftOut.Where(night => !LeftOutNight.IsHere(database, night.Header)).ToArray());
        return new Page(LeftOutTitle, actor) { Assets = ["wearable.css"] }.With($"""
            <h1>{LeftOutTitle}</h1>
            {CableWarning}
            {Html.Each(nights.GroupBy(night => night.Reason), Offering)}
            {Html.If(nights is [], $"""
                <section class="card"><p>Fetch from the wearable first. Any nights that it leaves out are then listed
                here.</p>{Controls.Form(Address, $"<button>{Title}</button>")}</section>
                """)}
            """);
    }

    private static Html Offering(IGrouping<string, LeftOutNight> nights) => $"""
        <section class="card"><p>{nights.Key} Fetch a night only if it is your own.</p>
        {Html.Each(nights, night => Controls.Form(Address, $"""
            <input type="hidden" name="again" value="{night.Header.Identity}"><button>Fetch {night.Name}</button>
            """))}
        </section>
        """;
}
