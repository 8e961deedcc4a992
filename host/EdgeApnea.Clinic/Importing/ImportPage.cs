using System.Globalization;
using EdgeApnea.Recordings;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

internal static class ImportPage
{
    private static readonly SignalRole[] Roles =
        [SignalRole.Eeg, SignalRole.Eog, SignalRole.Ecg, SignalRole.Spo2, SignalRole.Pulse];

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/import", Show);
        routes.MapPost("/import", Receive);
    }

    private static async Task<IResult> Receive(
        HttpContext context, long? patient, Actor actor, Archive archive, Jobs jobs, FileImport import)
    {
        Upload upload = await Upload.ReceiveAsync(context, archive);
        try
        {
            ReadOptions reading = Read(upload.Fields);
            return Reply.GoTo(
                jobs.Start("Importing files", actor, upload, job => import.Run(job, upload, reading, patient)).Address);
        }
        catch
        {
            upload.Dispose();
            throw;
        }
    }

    private static ReadOptions Read(Form form) => new()
    {
        Labels = Roles.Select(role => (Role: role, Label: form.Optional(role.JsonName(), "the label")))
            .Where(given => given.Label is not null)
            .ToDictionary(given => given.Role, given => given.Label!),
        RrColumn = form.Optional("rr", "the column"),
        TimeColumn = form.Optional("time-column", "the column"),
        RowSeconds = form.Optional("interval", "the interval")?.Replace(',', '.') switch
        {
            null => null,
            var text when double.TryParse(text, CultureInfo.InvariantCulture, out double seconds)
                && seconds is >= 0.001 and <= 10 => seconds,
            _ => throw new ClinicException("Give the seconds from row to row, from 0.001 to 10."),
        },
        DateOrder = form.Optional("date-order", "the order") switch
        {
            "dmy" => DateOrder.DayFirst,
            "mdy" => DateOrder.MonthFirst,
            "ymd" => DateOrder.YearFirst,
            _ => null,
        },
    };

    private static IResult Show(long? patient, Actor actor, Archive archive)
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
                <span class="soft">EDF, BDF, a ring oximeter’s CSV, a wearable’s .night, or all the files of a
                WFDB record.
                A night that is already here is recognised. A scorer’s stages are not used.</span>
                <input type="file" name="files" multiple required></label>
                {Options()}
                <button class="primary">Import</button>
                """)}
            </section>
            """);
    }

    /// <summary>A message about a file names the command line's option, so each field gives that name too.</summary>
    private static Html Options() => $"""
        <details><summary>Options, for a file that could not be read without them</summary>
        <div class="grid">
        {Controls.Choice(
            "Order of dates (--date-order)",
            "date-order",
            ("", "As the file shows"),
            ("dmy", "Day first (dmy)"),
            ("mdy", "Month first (mdy)"),
            ("ymd", "Year first (ymd)"))}
        {Controls.Input("Seconds from row to row (--interval)", "interval")}
        {Controls.Input("Column of times (--time-column)", "time-column")}
        {Controls.Input("Column of RR intervals (--rr)", "rr")}
        {Html.Each(Roles, role => Controls.Input($"Label of the channel for --{role.JsonName()}", role.JsonName()))}
        </div></details>
        """;
}
