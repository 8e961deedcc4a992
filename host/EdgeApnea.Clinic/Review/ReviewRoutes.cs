using EdgeApnea.Documents;
using EdgeApnea.Recordings;
using EdgeApnea.Sync;

namespace EdgeApnea.Clinic;

/// <summary>
/// The review page, and all that its script asks for. A change is answered with the night's new revision.
/// </summary>
internal static class ReviewRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder night = routes.MapGroup("/nights/{id:long}");
        night.MapGet("", Show);
        night.MapGet("/view", View);
        night.MapPost("/raw", FetchRaw);
        night.MapPost("/corrections", (long id, Actor actor, Form form, Corrector corrector) => corrector.Apply(
            actor,
            id,
            ReviewForm.Revision(form),
            Edit.Named(form.Required("edit", "the correction")),
            form.Number("first", "the first epoch"),
            form.Number("last", "the last epoch")));
        night.MapGet("/events", Events);
        night.MapPost("/events", (long id, Actor actor, Form form, Corrector corrector) =>
            corrector.Apply(actor, id, ReviewForm.Revision(form), review => EventEdit.Of(review, form)));
        SigningRoutes.Map(night);
        ScoringPage.Map(night);
        DatingPage.Map(night);
        night.MapPost("/undo", (long id, Actor actor, Form form, Corrector corrector) =>
            corrector.Undo(actor, id, ReviewForm.Revision(form)));
        night.MapGet("/versions/{version:int}/{file}", Document);
        night.MapGet("/export/{format}", Export);
        night.MapGet("/recording", (long id, Actor actor, Archive archive) =>
            Reply.Download($"night-{id}.zip", stream => PatientExport.WriteNight(archive, actor, id, stream)));
    }

    private static NightRecord Night(Archive archive, long id) =>
        archive.Read(database => NightRecords.Get(database, id));

    private static IResult Show(
        long id,
        HttpContext context,
        Actor actor,
        Archive archive,
        OpenNights open,
        Places places,
        Intake intake,
        Signatures signatures)
    {
        if (!Reply.IsScripted(context))
        {
            NightRecords.MarkOpened(archive, actor, Night(archive, id));
        }

        if (open.Review(Night(archive, id)) is { HasOutgrownItsRow: true, Night: var grown })
        {
            DiskTrouble.Tolerate(() => intake.Refresh(actor, grown, grown.PathIn(archive)));
        }

        if (open.Review(Night(archive, id)) is { Night: { Current: null } or { IsUnreadable: true } } due)
        {
            DiskTrouble.Tolerate(() => Rescoring.Store(archive, id, NightResult.Of(due.Corrected)));
        }

        using Database database = archive.Connect();
        NightRecord night = NightRecords.Get(database, id);
        return ReviewPage.Of(
            open.Review(night),
            ReportVersions.Of(database, id),
            NightRecords.Overlapping(database, night),
            ContextCard.OfNight(database, night),
            actor with { Signs = signatures.MaySign(actor) },
            places.All());
    }

    /// <param name="channel">The numbers of the raw channels to draw.</param>
    /// <param name="at">A second in the selected event; null where none is selected.</param>
    private static IResult View(
        long id,
        int from,
        int to,
        int first,
        int last,
        double? at,
        int[] channel,
        bool filtered,
        string[] scale,
        string? picked,
        Archive archive,
        OpenNights open)
    {
        Review review = open.Review(Night(archive, id));
        ChartView view = review.View(WindowWithin(review.Recorded.DurationSeconds, from, to));
        var selection = Selection.Within(review.Recorded, first, last);
        RespiratoryEvent? selected = at is double second ? review.EventAt(second) : null;
        (var plot, object[] waves) =
            ReviewPlot.Detail(review, view, (selection, selected), WaveChoice.Of(channel, filtered, scale, picked));
        return Results.Json(new
        {
            plot,
            waves,
            overview = ReviewPlot.Overview(review, view.Window),
            selection = SelectionPanel.Of(review, selection).ToString(),
            selectedEvent = EventPanel.Description(review, selected).ToString(),
            lacksRaw = view.IsClose && review.Raw.Lacks(view.Window, review.Recorded),
        });
    }

    /// <summary>Each with the time, "from" and "to", that holds it and its fall in SpO2.</summary>
    private static IResult Events(long id, Archive archive, OpenNights open) => Results.Json(
        open.Review(Night(archive, id)).Events.OrderBy(each => each.Time.MiddleSecond).Select(each => new
        {
            start = each.Time.StartSecond,
            end = each.Time.EndSecond,
            middle = each.Time.MiddleSecond,
            type = $"{each.Type}",
            from = Math.Min(each.Time.StartSecond, each.Desaturation?.StartSecond ?? int.MaxValue),
            to = Math.Max(each.Time.EndSecond, each.Desaturation?.EndSecond ?? 0),
        }));

    /// <summary>The nearest window that is within the night, and at least a second long.</summary>
    private static TimeRange WindowWithin(int nightSeconds, int from, int to)
    {
        from = Math.Clamp(from, 0, nightSeconds - 1);
        return new(from, Math.Clamp(to, from + 1, nightSeconds));
    }

    private static IResult FetchRaw(long id, Actor actor, Form form, Archive archive, Places places, DeviceSync sync)
    {
        NightRecord night = Night(archive, id);
        NightTime At(string name) => new(TimeSpan.FromSeconds(form.Number(name, "the stretch")), IsFromStart: true);
        RawRequest request = form.IsTicked("from") ? new(At("from"), At("to")) : RawRequest.Whole;
        return night.Identity is null
            ? throw new ClinicException("This night came from a file, which holds all that there is.")
            : Reply.GoTo(places.Use("Fetching raw signals", actor, form, (job, source) =>
                sync.FetchRaw(job, source, night, request)).Address);
    }

    private static IResult Document(
        long id, int version, string file, Actor actor, Archive archive, Signatures signatures)
    {
        OutputFormat kind = Signatures.Documents.FirstOrDefault(each => each.SignedFile == file)
            ?? throw ClinicException.Missing("document");
        return Reply.Download(
            $"night-{id}-version-{version}-{file}",
            stream => stream.Write(signatures.GiveOut(actor, Night(archive, id), version, kind)));
    }

    private static IResult Export(
        long id, string format, Actor actor, Archive archive, OpenNights open, Signatures signatures)
    {
        OutputFormat kind = OutputFormat.All.Except(Signatures.Documents).FirstOrDefault(each => each.Name == format)
            ?? throw ClinicException.Missing("format");
        Review review = open.Review(Night(archive, id));
        archive.Note(actor, $"Took out the night as {kind.Name}", review.Night.Patient?.Id, id);
        NightDocument document = signatures.DocumentOf(review, archive.Clock.GetLocalNow());
        return Reply.Download($"night-{id}.{kind.Ending}", stream => kind.Write(review.Corrected, document, stream));
    }
}
