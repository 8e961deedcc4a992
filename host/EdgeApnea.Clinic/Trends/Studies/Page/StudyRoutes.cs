using System.Globalization;
using EdgeApnea.Documents;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>A study's page and its forms. Those that signing.js sends are answered with the new revision.</summary>
internal static class StudyRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/patients/{id:long}/studies", (long id, Actor actor, Archive archive) =>
            Reply.GoTo(archive.Write(actor, change => StudyRecords.Begin(change, id)).Address));

        RouteGroupBuilder study = routes.MapGroup("/studies/{id:long}");
        study.MapGet("", Show);
        study.MapPost("/period", Changing(SetPeriod));
        study.MapPost("/label", Changing(Label));
        study.MapPost("/unlabel", Changing((change, shown, form) => Label(change, shown, form, "", _ => null)));
        study.MapPost("/omit", Changing((change, shown, form) => Omissions.Set(
            change, shown, Ticked(shown, form), form.Required("reason", "the reason, which the report prints"))));
        study.MapPost("/count", Changing((change, shown, form) =>
            Omissions.Set(change, shown, Ticked(shown, form), reason: null)));
        study.MapPost("/delete", Delete);
        study.MapPost("/interpretation", Save);
        study.MapPost("/signature", Sign);
        study.MapPost("/discard", (long id, Actor actor, Form form, StudySignatures signatures) =>
            signatures.DiscardDraft(actor, id, ReviewForm.Revision(form)));
        study.MapGet("/versions/{version:int}/{file}", Document);
    }

    private static IResult Show(long id, HttpContext context, Actor actor, Archive archive, Signatures signatures)
    {
        Study study = archive.Read(database => Study.Get(database, id));
        if (!Reply.IsScripted(context))
        {
            archive.Note(actor, $"Opened study {id}", study.Patient.Id);
        }

        return StudyPage.Of(study, actor with { Signs = signatures.MaySign(actor) });
    }

    private static Delegate Changing(Action<Change, Study, Form> work) =>
        (long id, Actor actor, Form form, Archive archive) =>
        {
            archive.Write(actor, change => work(change, Study.RequireShown(change.Database, id, Stamp(form)), form));
            return Reply.GoTo($"/studies/{id}");
        };

    private static string Stamp(Form form) => form.Required("stamp", "the stamp");

    private static List<NightRecord> Ticked(Study study, Form form)
    {
        HashSet<string> ids = [.. form.Text("nights", "the list of nights").Split(',')];
        return study.Nights.FindAll(night => ids.Contains(night.Id.ToString(CultureInfo.InvariantCulture)))
            is [_, ..] ticked ? ticked : throw new ClinicException("Tick one or more nights in the list first.");
    }

    private static void SetPeriod(Change change, Study study, Form form)
    {
        var period = new StudyPeriod(
            form.OptionalDate("first", "the first evening"), form.OptionalDate("last", "the last evening"));
        if (!NightRecords.OfPatient(change.Database, study.Patient.Id).Exists(period.Holds))
        {
            throw new ClinicException("The patient has no night from that first evening to that last. Check both.");
        }

        StudyRecords.SetPeriod(change, study.Record, period);
    }

    private static void Label(Change change, Study study, Form form)
    {
        string? note = FilingPage.ReadNote(form);
        Treatment? treatment = AssessmentForm.ReadTreatment(form);
        if (note is null && treatment is null)
        {
            throw new ClinicException("Give a note, a treatment or both.");
        }

        Label(change, study, form, note, stated => treatment ?? stated);
    }

    private static void Label(
        Change change, Study study, Form form, string? note, Func<Treatment?, Treatment?> treatment)
    {
        List<NightRecord> nights = Ticked(study, form);
        bool HasOtherNote(NightRecord night) => note is not null && night.Note != note;
        int overwritten = nights.Count(night => HasOtherNote(night) && night.Note.Length > 0);
        int reopened = nights.Count(night => night.Status == NightStatus.Signed
            && (HasOtherNote(night) || treatment(night.Assessment.Treatment) != night.Assessment.Treatment));
        form.RequireAnswered(
            overwritten == 0 ? null : $"This removes the present note of {TrendTerms.Nights(overwritten)}.",
            reopened == 0 ? null : $"The signed report of {TrendTerms.Nights(reopened)} will need a new version.");
        NightLabels.Set(change, nights.Select(night => night.Id), note, treatment);
    }

    /// <summary>A study that has been signed goes only with its patient.</summary>
    private static IResult Delete(long id, Actor actor, Form form, Archive archive, Signatures signatures)
    {
        bool signs = signatures.MaySign(actor);
        lock (archive.Files)
        {
            long patient = archive.Write(actor, change =>
            {
                StudyRecord study = StudyRecords.Get(change.Database, id);
                if (StudyVersions.Of(change.Database, id) is not [])
                {
                    throw ClinicException.Conflict("This study has been signed, so it stays. A new version amends it.");
                }

                Assessment.Empty.RequireWritableBy(actor with { Signs = signs }, study.Assessment);
                form.RequireAnswered(study.Assessment == Assessment.Empty ? null : "Its written draft goes with it.");
                StudyRecords.Remove(change, study);
                return study.Patient;
            });
            archive.RemoveLooseFolders();
            return Reply.GoTo($"/patients/{patient}");
        }
    }

    private static int Save(long id, Actor actor, Form form, Archive archive, Signatures signatures) => archive.Write(
        actor with { Signs = signatures.MaySign(actor) },
        change => StudyRecords.Amend(
            change, id, ReviewForm.Revision(form), before => AssessmentForm.Read(form, before)));

    private static int Sign(
        long id, Actor actor, Form form, Archive archive, Signatures signatures, StudySignatures studies)
    {
        string physician = SigningRoutes.Signer(actor, form, signatures);
        int revision = Save(id, actor, form, archive, signatures);
        studies.Sign(actor, id, (revision, Stamp(form)), physician);
        return revision + 1;
    }

    private static IResult Document(long id, int version, string file, Actor actor, StudySignatures signatures)
    {
        StudyFormat kind = StudyFormat.All.FirstOrDefault(each => each.File == file)
            ?? throw ClinicException.Missing("document");
        return Reply.Download(
            $"study-{id}-version-{version}-{file}",
            stream => stream.Write(signatures.GiveOut(actor, id, version, kind)));
    }
}
