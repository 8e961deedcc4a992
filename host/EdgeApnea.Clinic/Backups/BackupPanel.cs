namespace EdgeApnea.Clinic;

/// <summary>The part of the settings that concerns backups.</summary>
internal static class BackupPanel
{
    public static void Map(RouteGroupBuilder settings)
    {
        settings.MapGet("/backup", Download);
        settings.MapPost("/daily", SetDaily);
        settings.MapPost("/verify", Verify);
        settings.MapPost("/restore", Restore);
    }

    public static Html Of(Archive archive, Database database, DailyBackup daily)
    {
        var state = BackupState.Of(database);
        string? failure = daily.FailureIn(state.Folder);
        return $"""
            <section class="card"><h2>Backup</h2>
            <p><b>{LastGood(state)}</b></p>
            {Html.If(failure is not null, $"""<p class="notice paths">The daily backup failed. {failure}</p>""")}
            {Damaged(FileRecords.DamagedNights(database))}
            <p>One file holds every patient, night, signed report and account, and the audit trail. It is not encrypted,
            so keep it as safe as the archive itself, which is in <code>{archive.Root}</code>.</p>
            <div class="row"><a class="button primary" href="/settings/backup">Download a backup</a>
            {Controls.Form("/settings/verify", $"<button>Check every file</button>", "row")}</div>
            {Controls.Form("/settings/daily", $"""
                {Controls.Input("Folder on the server for a daily backup, or none", "folder", state.Folder)}
                <p class="soft">The last {BackupFolder.MostKept} good ones are kept. Choose another disk.</p>
                <button>Save, and back up now</button>
                """)}
            <details><summary>Restore a backup</summary>{RestoreForm(database)}</details>
            </section>
            """;
    }

    public static string LastGood(BackupState state) => state.LastGoodAt is { } time
        ? $"The last good backup was made on {time.Brief()}."
        : "No good backup is known.";

    public static IResult Download(Actor actor, Archive archive) => Reply.Download(DownloadName(archive), stream =>
    {
        if (Backup.Write(archive, actor, stream).Length == 0)
        {
            BackupState.MarkGood(archive);
        }
    });

    /// <summary>Of the nights' damage, it can tell only of what was known before the backup began.</summary>
    public static string DownloadName(Archive archive)
    {
        bool isDamaged = archive.Read(FileRecords.DamagedNights).Count > 0 || Verification.OfStudies(archive).Any();
        return $"edgeapnea-backup-{archive.Clock.GetLocalNow():yyyy-MM-dd}{(isDamaged ? ".damaged" : "")}.zip";
    }

    private static IResult SetDaily(Actor actor, Form form, Archive archive, Jobs jobs, DailyBackup daily)
    {
        actor.RequireAdministrator();
        string? folder = form.Optional("folder", "the folder", longest: 1000);
        if (folder is not null)
        {
            BackupFolder.RequireUsable(folder, archive);
        }

        if (folder != archive.Read(BackupState.Of).Folder)
        {
            archive.Write(actor, change => BackupState.SetFolder(change, folder));
        }

        return Reply.GoTo(folder is null ? "/settings?done=daily" : jobs.Start("Backing up", actor, null, job =>
        {
            job.Progress = ("Copying and checking every file", null);
            string[] damage = daily.Run(actor, job.Cancel);
            Tell(job, damage);
            job.Tell(damage.Length == 0
                ? new JobLine(Outcome.Done, $"A good backup is in {folder}. Another follows every day.")
                : new(Outcome.Warning, $"All the rest is saved in {folder}, and no earlier backup was removed."));
        }).Address);
    }

    private static IResult Verify(Actor actor, Archive archive, Jobs jobs)
    {
        actor.RequireAdministrator();
        return Reply.GoTo(jobs.Start("Checking the archive", actor, null, job =>
        {
            job.Progress = ("Reading every file", null);
            string[] damage = Verification.Run(archive, job.Cancel);
            Tell(job, damage);
            job.Tell(Outcome.Done, damage.Length == 0 ? "Nothing is damaged." : "Nothing else is damaged.");
        }).Address);
    }

    private static async Task<IResult> Restore(
        HttpContext context, Actor actor, Archive archive, Jobs jobs, Rescoring rescoring, Sessions sessions)
    {
        actor.RequireAdministrator();
        Upload upload = await Upload.ReceiveAsync(context, archive);
        string? Stamp() => archive.Read(database => Accounts.StampOf(database, actor.Login ?? ""));
        string? before = Stamp();
        Job restoring = jobs.Start("Restoring a backup", actor, upload, job =>
        {
            job.Progress = ("Checking every file", null);
            string backup = upload.Files[0];
            (string restored, string[] damage) = BackupRestore.Run(archive, actor, backup, Path.GetFileName(backup));
            job.Tell(Outcome.Done, restored);
            Tell(job, damage);
            if (Stamp() != before)
            {
                job.Tell(
                    Outcome.Warning,
                    "The backup’s account has replaced yours. Log in with the password that it had then.",
                    new Link("Log in", "/login"));
            }

            rescoring.Start();
        });
        sessions.KeepSightOf(context, restoring);
        return Reply.GoTo(restoring.Address);
    }

    private static void Tell(Job job, string[] damage) => Array.ForEach(damage, each => job.Tell(Outcome.Failed, each));

    private static Html RestoreForm(Database database) => BackupRestore.IsPossible(database)
        ? Controls.Upload("/settings/restore", $"""
            <label>The backup <input type="file" name="backup" accept=".zip" required></label>
            <p class="soft">Its audit trail replaces this one, and its accounts any with the same login.</p>
            <button>Restore</button>
            """)
        : (Html)$"""
            <p>A backup is restored only into a new archive, so that it can overwrite nothing. Start
            <code>edgeapnea serve --archive</code> with a new folder, and restore it there.</p>
            """;

    private static Html? Damaged(List<long> nights) => Html.If(nights.Count > 0, $"""
        <p class="notice"><b>Files are damaged</b> in {DamagePage.Links(nights)}, so no backup is good until they are
        repaired. Keep the older backups.</p>
        """);
}
