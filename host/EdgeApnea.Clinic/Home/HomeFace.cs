namespace EdgeApnea.Clinic;

/// <summary>The pages of one person's own nights. None shows a patient, an account or a scorer's tools.</summary>
internal sealed class HomeFace(Archive archive) : Face
{
    public override IReadOnlyList<Link> Sections { get; } =
    [
        new("My nights", "/"),
        new("Add nights", "/add"),
        new("Before bed", "/wearable"),
        new("For my doctor", "/doctor"),
        new("My data", "/data"),
    ];

    public override IReadOnlyList<string> Assets { get; } = ["home.css", "home.js", "dropping.js"];

    /// <summary>A tab that is left open at bedtime is used again in the morning.</summary>
    public override TimeSpan LongestIdle => TimeSpan.MaxValue;

    public override void Prepare() => Person.MoveInto(archive);

    public override void Map(WebApplication app)
    {
        NightsPage.Map(app);
        NightPage.Map(app);
        ChoicePages.Map(app);
        AddPage.Map(app);
        ProgressPage.Map(app);
        DoctorPage.Map(app);
        DataPage.Map(app);
        ClosedPage.Map(app);
        WearablePages.Map(app);
    }

    public override Html WayOut(Actor actor) =>
        $"""<form method="post" action="/quit"><button class="quiet">Quit</button></form>""";

    public override Html? Warnings(HttpContext context)
    {
        archive.TryStoreHeld();
        return archive.Trouble is not { } trouble ? null : (Html)$"""
            <p class="news troubled"><b>This computer’s disk {trouble.State}, so nothing new can be saved.</b>
            {trouble.Remedy} You can still see your nights, and download a report or a backup.</p>
            """;
    }

    public override IResult Demand(HttpContext context) => ClosedPage.Demand(context);

    public override IResult Damage(long night, HttpContext context, int status) => NightPage.Damaged(
        archive.Read(database => NightRecords.Get(database, night)), context.Features.Get<Actor>(), status);
}
