namespace EdgeApnea.Clinic;

internal static class ImportPage
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/import", Show);
        routes.MapPost("/import", Receive);
    }

    private static async Task<IResult> Receive(
        HttpContext context,
        long? patient,
        Actor actor,
        Archive archive,
        Jobs jobs,
        FileImport import,
        HandoverImport handovers)
    {
        Upload upload = await Upload.ReceiveAsync(context, archive);
        try
        {
            string[] fromHome = [.. upload.Files.Where(HandoverReader.Recognises)];
            var batch = new ImportBatch([.. upload.Files.Except(fromHome)], ImportOptions.Read(upload.Fields), patient)
            {
                Splits = ImportOptions.Splits(upload.Fields),
                Joins = ImportOptions.Joins(upload.Fields),
            };
            return Reply.GoTo(jobs.Start("Importing files", actor, upload, job =>
            {
                Array.ForEach(fromHome, path => handovers.Run(job, path, patient));
                import.Run(job, batch);
            }).Address);
        }
        catch
        {
            upload.Dispose();
            throw;
        }
    }

    private static IResult Show(long? patient, bool? join, Actor actor, Archive archive)
    {
        PatientRecord? owner = patient is long id ? archive.Read(database => PatientRecords.Get(database, id)) : null;
        return new Page("Import", actor).With($"""
            <div class="heading"><div><h1>Import recordings</h1>
            <p class="soft">{(owner is null
                ? (Html)$"You say whose each night is afterwards. To import for one patient, begin at their page."
                : (Html)$"For {owner.Anchor()} · {owner.Particulars()}")}</p></div></div>
            <section class="card" aria-label="Files">
            {Controls.Upload(owner is null ? "/import" : $"/import?patient={owner.Id}", $"""
                <label class="drop"><b>Drop files here, or choose them</b>
                <span class="soft">EDF, BDF, an oximeter’s or a chest strap’s file, a wearable’s .night, all the
                files of a WFDB record, or the file that a patient made with EdgeApnea at home.
                A night that is already here is recognised. A scorer’s files are added in its review.</span>
                <input type="file" name="files" multiple required></label>
                {ImportOptions.Fields(join == true)}
                <button class="primary">Import</button>
                """)}
            </section>
            """);
    }
}
