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

    public override IReadOnlyList<string> Assets { get; } = ["home.css"];

    /// <summary>A tab that is left open at bedtime is used again in the morning.</summary>
    public override TimeSpan LongestIdle => TimeSpan.MaxValue;

    public override void Prepare() => Person.MoveInto(archive);

    public override void Map(WebApplication app)
    {
        AddPage.Map(app);
        ClosedPage.Map(app);
        WearablePages.Map(app);
        JobPage.Map(app);
        app.MapGet("/", AddPage.Welcome);
    }

    public override Html WayOut(Actor actor) =>
        $"""<form method="post" action="/quit"><button class="quiet">Quit</button></form>""";

    public override Html? Warnings(HttpContext context) => null;

    public override IResult Demand(HttpContext context) => ClosedPage.Demand(context);

    public override IResult Damage(long night, HttpContext context, int status) =>
        DamagePage.Of(night, context, status);
}
