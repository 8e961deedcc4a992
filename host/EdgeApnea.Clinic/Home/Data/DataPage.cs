namespace EdgeApnea.Clinic;

/// <summary>Backing up, restoring and deleting everything.</summary>
internal static class DataPage
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/data", Show);
        routes.MapGet("/data/backup", BackupPanel.Download);
        routes.MapPost("/data/restore", Restore);
        routes.MapPost("/data/delete", (Actor actor, Form form, Emptying emptying) =>
        {
            DeletionForm.RequireConfirmed(form);
            emptying.Run(actor);
            return Reply.GoTo("/?done=emptied");
        });
    }

    private static IResult Show(Actor actor, Archive archive)
    {
        using Database database = archive.Connect();
        long nights = database.Number($"SELECT count(*) FROM nights")!.Value;
        return new Page("My data", actor).With($"""
            <h1>My data</h1>
            <p class="lead">Your nights are on this computer and nowhere else. Whoever can log in to it as you can see
            them.</p>
            <section class="card"><h2>Back up</h2>
            <p>One file holds every night and label. Keep it somewhere else, such as on a USB stick. It has no password,
            so keep it private.</p>
            {(nights == 0 ? (Html)$"""<p class="soft">There is nothing to back up yet.</p>""" : (Html)$"""
                <div class="row"><a class="button primary" href="/data/backup">Download a backup</a>
                <span class="soft">{(BackupState.Of(database).LastGoodAt is { } time
                    ? $"The last one was made on {time.Brief()}."
                    : "None has been made from this computer.")}</span></div>
                """)}
            </section>
            <section class="card"><h2>Restore a backup</h2>
            <p>Its nights are added to those that are here, so choose only your own. Nothing is overwritten.</p>
            {Controls.Upload("/data/restore", $"""
                <label>The backup’s file <input type="file" name="backup" accept=".zip" required></label>
                <button>Restore</button>
                """)}
            </section>
            <section class="card"><h2>Delete everything</h2>
            <p>This deletes {(nights == 1 ? "your night" : nights == 0 ? "any nights" : $"all {nights} nights")}, your
            labels, and any name and date of birth. Your ring’s own files, the wearable, and the backups and reports
            that you downloaded keep their copies.</p>
            {Controls.Form("/data/delete", $"""
                {DeletionForm.Confirmation()}<button class="danger">Delete everything</button>
                """)}
            </section>
            <p class="soft paths">EdgeApnea keeps them in <code>{archive.Root}</code>.</p>
            """);
    }

    private static async Task<IResult> Restore(
        HttpContext context, Actor actor, Archive archive, Additions additions, HomeRestore restore)
    {
        Upload upload = await Upload.ReceiveAsync(context, archive);
        return Reply.GoTo(
            additions.Start("Restoring your backup", actor, upload, job => restore.Run(job, upload.Files[0])).Address);
    }
}
