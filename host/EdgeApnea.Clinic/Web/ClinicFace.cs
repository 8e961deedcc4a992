namespace EdgeApnea.Clinic;

/// <summary>The pages of a clinic: its patients, devices, review and signed reports.</summary>
internal sealed class ClinicFace(ClinicOptions options, Archive archive, ArchiveWarnings warnings) : Face
{
    public override IReadOnlyList<Link> Sections { get; } =
    [
        new("Worklist", "/"),
        new("Patients", "/patients"),
        new("Devices", "/devices"),
        new("Import", "/import"),
        new("Audit trail", "/audit"),
        new("Settings", "/settings"),
    ];

    public override TimeSpan LongestIdle => Sessions.LongestIdle;

    public override void Prepare()
    {
        if (options.Listening.IsWide && archive.Read(Accounts.All).Count == 0)
        {
            throw new ClinicException(
                "Other computers must log in, and this archive has no account. Start it without --urls, and add "
                + "one under Settings.");
        }
    }

    public override void Map(WebApplication app)
    {
        LoginPage.Map(app);
        WorklistPage.Map(app);
        PatientsPage.Map(app);
        PatientPage.Map(app);
        ContextCard.Map(app);
        ComparisonPage.Map(app);
        StudyRoutes.Map(app);
        HandoutPages.Map(app);
        DevicesPage.Map(app);
        ImportPage.Map(app);
        JobPage.Map(app);
        ReviewRoutes.Map(app);
        FilingPage.Map(app);
        DamagePage.Map(app);
        AuditPage.Map(app);
        SettingsPage.Map(app);
        LetterheadForms.Map(app);
    }

    public override Html WayOut(Actor actor) => $"""
        <form method="post" action="/logout"><bdi>{actor.Name}</bdi> <button class="quiet">Log out</button></form>
        """;

    public override Html Warnings(HttpContext context) => warnings.Over(context.Request.Path);

    public override IResult Demand(HttpContext context) => LoginPage.Demand(context);

    public override IResult Damage(long night, HttpContext context, int status) =>
        DamagePage.Of(night, context, status);
}
