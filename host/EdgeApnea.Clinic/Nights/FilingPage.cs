namespace EdgeApnea.Clinic;

/// <summary>Whose night it is, its note, and its deletion.</summary>
internal static class FilingPage
{
    public const int LongestNote = 60;

    public static void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder night = routes.MapGroup("/nights/{id:long}");
        night.MapGet("/filing", Show);
        night.MapPost("/filing", (long id, Actor actor, Form form, Archive archive) =>
            Save(id, actor, form, archive, (change, shown) => File(change, shown, form)));
        night.MapPost("/unfile", (long id, Actor actor, Form form, Archive archive) =>
            Save(id, actor, form, archive, (change, shown) => Move(change, shown, patient: null, form)));
        night.MapPost("/note", (long id, Actor actor, Form form, Archive archive) =>
            Save(id, actor, form, archive, (change, _) =>
                NightRecords.SetNote(change, id, ReadNote(form) ?? "")));
        night.MapPost("/delete", (long id, Actor actor, Form form, Deletion deletion) =>
        {
            DeletionForm.RequireConfirmed(form);
            deletion.DeleteNight(actor, id);
            return Reply.GoTo("/");
        });
    }

    /// <summary>Null where it was left empty.</summary>
    public static string? ReadNote(Form form) => form.Optional("note", "the note", LongestNote);

    private static IResult Save(long id, Actor actor, Form form, Archive archive, Action<Change, NightRecord> save)
    {
        archive.Write(actor, change => save(change, form.Revision() is int revision
            ? ReportVersions.RequireCurrent(change.Database, id, revision)
            : NightRecords.Get(change.Database, id)));
        return Reply.GoTo($"/nights/{id}");
    }

    private static void File(Change change, NightRecord night, Form form) => Move(
        change,
        night,
        form.OptionalNumber("patient", "the patient")
            ?? PatientForm.Add(change, form, alsoAsk: Filing.Question(night, patient: null)),
        form);

    private static void Move(Change change, NightRecord night, long? patient, Form form)
    {
        form.RequireAnswered(Filing.Question(night, patient));
        Filing.Move(change, night.Id, patient);
    }

    private static IResult Show(long id, Actor actor, Archive archive, string? q, int? page)
    {
        using Database database = archive.Connect();
        NightRecord night = NightRecords.Get(database, id);
        return new Page("Filing", actor).With($"""
            <div class="heading"><div><h1>Whose night is this?</h1>
            <p class="soft"><a href="/nights/{id}">{night.When()}</a> · <bdi>{night.File}</bdi></p></div></div>
            {UnfiledNight.Notice(archive, database, night)}
            <div class="columns">
            <section class="card" aria-label="Patients">
            {(night.SignedVersions > 0
                ? (Html)$"<p>It has been signed for {night.Patient?.Anchor()}, so it cannot pass to anybody else.</p>"
                : Choices(database, night, q ?? "", page))}
            </section>
            <div>
            {Html.If(night.SignedVersions == 0, $"""
                <section class="card"><h2>A new patient’s</h2>
                {Controls.Form($"/nights/{id}/filing", $"""
                    {Controls.Revision(night.Revision)}{PatientForm.Fields()}
                    <button class="primary">Add them, and file it</button>
                    """)}
                </section>
                """)}
            <section class="card"><h2>This night</h2>
            {Controls.Form($"/nights/{id}/note", $"""
                {Controls.Revision(night.Revision)}
                {Controls.Input("Note for the report, such as “had a cold”", "note", night.Note)}
                <button>Save the note</button>
                """)}
            {DeletionForm.Of(
                actor,
                $"/nights/{id}/delete",
                "night",
                "its recording and signed reports",
                Html.If(night.IsInSignedStudy, $"""<p class="notice">{SignedNights.Warning}</p>"""))}
            </section>
            </div>
            </div>
            """);
    }

    private static Html Choices(Database database, NightRecord night, string query, int? page)
    {
        (List<PatientRecord> patients, Paging paging) = PatientRecords.Search(database, query, page);
        string filing = $"/nights/{night.Id}/filing";
        Html Cells(PatientRecord patient) => $"""
            <td><b><bdi>{patient.Name}</bdi></b><small>{patient.Particulars()}</small></td>
            <td class="number">{(patient.Id == night.Patient?.Id ? (Html)$"It is theirs" : Controls.Form(filing, $"""
                {Controls.Revision(night.Revision)}<input type="hidden" name="patient" value="{patient.Id}">
                <button aria-label="Choose {patient.Name}">Choose</button>
                """, style: ""))}</td>
            """;

        return $"""
            {Html.If(night.Patient is not null, Controls.Form($"/nights/{night.Id}/unfile", $"""
                {Controls.Revision(night.Revision)}<span>It is filed under {night.Patient?.Anchor()}.</span>
                <button>Leave it with no patient</button>
                """, style: "row"))}
            {Controls.Search("Name, ID or date of birth", query)}
            {Controls.Table(patients, ["Patient", ">File it"], Cells, "No patient matches.")}
            {Controls.Pages(paging, $"{filing}?q={Uri.EscapeDataString(query)}&")}
            """;
    }
}
