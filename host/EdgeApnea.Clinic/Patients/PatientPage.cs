namespace EdgeApnea.Clinic;

internal static class PatientPage
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/patients/{id:long}", Show);
        routes.MapPost("/patients/{id:long}", (long id, Actor actor, Form form, Archive archive) =>
        {
            archive.Write(actor, change =>
            {
                PatientRecords.CountChange(change, id, form.Revision());
                PatientRecords.Update(change, PatientForm.Read(form, id, change.Now));
            });
            return Reply.GoTo($"/patients/{id}");
        });
        routes.MapGet("/patients/{id:long}/export", (long id, Actor actor, Archive archive) =>
            Reply.Download($"patient-{id}.zip", stream => PatientExport.Write(archive, actor, id, stream)));
        routes.MapPost("/patients/{id:long}/delete", (long id, Actor actor, Form form, Deletion deletion) =>
        {
            DeletionForm.RequireConfirmed(form);
            deletion.DeletePatient(actor, id);
            return Reply.GoTo("/patients");
        });
    }

    private static IResult Show(long id, Actor actor, Archive archive, Places places)
    {
        using Database database = archive.Connect();

        // Read first, so that it is never later than the details that are shown.
        int revision = PatientRecords.RevisionOf(database, id);
        PatientRecord patient = PatientRecords.Get(database, id);
        List<NightRecord> nights = NightRecords.OfPatient(database, id);
        return new Page("Patient", actor) { Assets = [TrendStyle.Asset] }.With($"""
            <div class="heading">
            <div><h1><bdi>{patient.Name}</bdi></h1><p class="soft">{patient.Particulars()}</p></div>
            <a class="button" href="/import?patient={id}">Import files</a>
            </div>
            <div class="columns">
            <div>
            {TrendCard.Of(database, id, nights)}
            {Nights(id, nights)}
            {ContextCard.OfPatient(database, id, revision, archive.Clock.GetLocalNow())}
            {HandoutLists.OfPatient(database, id)}
            </div>
            <div>
            {TrendCard.Studies(database, id, nights.Count)}
            {HandoutPages.PreparationCard(id, places.All())}
            {Record(patient, revision, Handouts.OfPatient(database, id), actor)}
            </div>
            </div>
            """);
    }

    /// <summary>The first and the latest are ticked, which is before and after treatment.</summary>
    private static Html Nights(long patient, List<NightRecord> nights)
    {
        Html Cells(NightRecord night) => $"""
            {night.Cell()}{night.ResultCells()}
            <td data-label="Compare">
            <input type="checkbox" name="night" value="{night.Id}" aria-label="Compare {night.When()}"
            {Html.If(night == nights[0] || night == nights[^1], $"checked")}></td>
            """;

        return $"""
            <form class="card" action="/patients/{patient}/comparison"><h2>Nights</h2>
            {Controls.Table(
                nights, ["Night", ">Index", "Result", ">ODI 3 %", "Status", "Compare"], Cells, "No nights yet.")}
            {Html.If(nights.Count > 1, $"""<p class="end"><button>Compare side by side</button></p>""")}
            </form>
            """;
    }

    private static Html Record(PatientRecord patient, int revision, List<Handout> handouts, Actor actor) => $"""
        <section class="card"><h2>Record</h2>
        <ul class="links">
        <li><a href="/patients/{patient.Id}/export">Export all of this patient’s data</a></li>
        <li><a href="/audit?patient={patient.Id}">Audit trail</a></li>
        </ul>
        <details><summary>Change the details</summary>
        {Controls.Form($"/patients/{patient.Id}", $"""
            {Controls.Revision(revision)}{PatientForm.Fields(patient)}
            <p class="soft">Signed reports stay as they are. Each gets a new version, to be signed again.</p>
            <button>Save the details</button>
            """)}
        </details>
        {DeletionForm.Of(
            actor,
            $"/patients/{patient.Id}/delete",
            "patient",
            "all their nights, studies and signed reports",
            Html.Each(handouts.Where(handout => handout.ReturnedAt is null), StillOut))}
        </section>
        """;

    private static Html StillOut(Handout handout) => $"""
        <p class="notice">They still have the device {handout.Serial}. It will stay listed as out, without their name,
        and its night will arrive with no patient.</p>
        """;
}
