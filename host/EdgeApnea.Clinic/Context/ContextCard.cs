using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>The clinical context, where it is entered and where it is read.</summary>
internal static class ContextCard
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/patients/{id:long}/context", Taking(ContextForm.Read));
        routes.MapPost("/patients/{id:long}/context/remove", Taking((form, _) => form.IsTicked("sure")
            ? null
            : throw new ClinicException("Tick the box to remove this entry.")));
    }

    /// <param name="revision">The patient's.</param>
    public static Html OfPatient(Database database, long patient, int revision, DateTimeOffset now)
    {
        List<ClinicalContext> entries = Contexts.OfPatient(database, patient);
        string address = $"/patients/{patient}/context";

        // What was measured is not carried over, or it would pass for today's.
        var next = new ClinicalContext
        {
            TakenOn = DateOnly.FromDateTime(now.Date),
            Sex = entries.FirstOrDefault()?.Sex,
            HeightCentimetres = entries.FirstOrDefault()?.HeightCentimetres,
            Conditions = entries.FirstOrDefault()?.Conditions,
        };
        return $"""
            <section class="card" id="context"><h2>Clinical context</h2>
            {Html.Each(entries.Count == 0 ? [] : UnsignedWithout(database, patient), night => $"""
                <p class="notice">No entry is from the time of the night of {night.When()}, so its report has none.
                If one was taken then, correct its day.</p>
                """)}
            {Html.Each(entries, entry => $"{Facts(entry)}{Correction(address, entry, revision)}")}
            <details><summary>{(entries.Count == 0 ? "Enter the context" : "Add a later entry")}</summary>
            {Controls.Form(address, $"""
                {Controls.Revision(revision)}{ContextForm.Fields(next)}
                <p class="soft">A report prints the entry nearest to its night, from a year before to
                {Contexts.DaysAfterNight} days after. A signed report whose entry changes gets a new version.</p>
                <button>Save the entry</button>
                """)}
            </details>
            </section>
            """;
    }

    /// <summary>For the review page; null where the night has no patient.</summary>
    public static Html? OfNight(Database database, NightRecord night)
    {
        if (night.Patient is not { Id: var patient })
        {
            return null;
        }

        string lack = Contexts.OfPatient(database, patient).Count == 0
            ? "None has been entered."
            : "No entry is from the time of this night, so its report has none.";
        return OfReport(patient, Contexts.OfNight(database, night), lack);
    }

    /// <param name="lack">What to say where the report prints no entry.</param>
    public static Html OfReport(long patient, ClinicalContext? entry, string lack) => $"""
        <section class="card" id="context"><h2>Clinical context</h2>
        {(entry is null ? (Html)$"""<p class="soft">{lack}</p>""" : Facts(entry))}
        <p><a href="/patients/{patient}#context">Change it on the patient’s page</a></p>
        </section>
        """;

    /// <summary>The form offers today, which is too late for a night that has lain a while.</summary>
    private static List<NightRecord> UnsignedWithout(Database database, long patient) =>
        NightRecords.OfPatient(database, patient)
            .FindAll(night => night.SignedVersions == 0 && Contexts.OfNight(database, night) is null);

    private static Html Facts(ClinicalContext entry) => $"""
        <dl class="context">
        {Html.Each(entry.InWords(), row => $"<dt>{row.Label}</dt><dd><bdi>{row.Value}</bdi></dd>")}
        </dl>
        """;

    private static Html Correction(string address, ClinicalContext entry, int revision)
    {
        Html which = $"""
            {Controls.Revision(revision)}<input type="hidden" name="entry" value="{entry.TakenOn?.ToString("O", null)}">
            """;
        return $"""
            <details class="correction"><summary>Correct the entry of {entry.TakenOn?.InWords()}</summary>
            {Controls.Form(address, $"""
                {which}{ContextForm.Fields(entry)}
                <p class="soft">A signed report that prints this entry gets a new version, to be signed again.</p>
                <button>Save the correction</button>
                """)}
            {Controls.Form($"{address}/remove", $"""
                {which}{Controls.Tick("sure", "This entry was made by mistake")}
                <button class="danger">Remove the entry</button>
                """)}
            </details>
            """;
    }

    private static Delegate Taking(Func<Form, DateTimeOffset, ClinicalContext?> read) =>
        (long id, Actor actor, Form form, Archive archive) =>
        {
            archive.Write(actor, change =>
            {
                PatientRecords.CountChange(change, id, form.Number("revision", "the revision"));
                Contexts.Replace(change, id, form.OptionalDate("entry", "the entry’s day"), read(form, change.Now));
            });
            return Reply.GoTo($"/patients/{id}");
        };
}
