using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>What to take to a doctor: the study's PDF, and the file that a clinic imports.</summary>
internal static class DoctorPage
{
    private const string Title = "For my doctor";

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/doctor", Show);
        routes.MapPost("/doctor", Save);
        routes.MapGet("/doctor/study.pdf", Study);
        routes.MapGet("/doctor/nights.zip", (Archive archive) =>
        {
            _ = Ready(archive);
            return Reply.Download(
                $"edgeapnea-nights-{archive.Clock.GetLocalNow():yyyy-MM-dd}.zip",
                stream => HandoverWriter.Write(archive, Person.Of(archive), stream));
        });
    }

    private static IResult Show(Actor actor, Archive archive)
    {
        PatientRecord person = Person.Of(archive);
        Trend trend = archive.Read(database => PatientTrend.Of(database, person.Id));
        int leftOut = trend.LeftOut.Count();
        return new Page(Title, actor).With(trend.Nights is [] ? (Html)$"""
            <h1>{Title}</h1>
            <p class="lead">Once you have added nights, their report is here.</p>
            <a class="button primary" href="/add">Add nights</a>
            """ : (Html)$"""
            <h1>{Title}</h1>
            <p class="lead">The report covers {trend.Extent()}{(leftOut > 0 ? $", and lists {leftOut} left out" : "")}.
            If you used a treatment on some nights, <a href="/#nights">label them</a> first.</p>
            <section class="card"><h2>The report</h2>
            <p>One PDF of all your nights, to print or send. Any doctor can read it.</p>
            {Controls.Form("/doctor", $"""
                <div class="grid">
                {Controls.Input("Your name (optional)", "name", person.GivenName())}
                <label>Date of birth (optional)
                <input type="date" name="born" value="{person.Born?.ToString("O", null)}"></label>
                </div>
                <button class="primary" name="then" value="study.pdf">Download the PDF</button>
                <h2>The recordings</h2>
                <p>Only for a clinic that uses EdgeApnea. One file holds every night as it was recorded, with your
                labels and the name above. The clinic drops it on its Import page, so do not unpack it.</p>
                <button name="then" value="nights.zip">Download the file for a clinic</button>
                """)}
            </section>
            <p class="soft">Both go to your Downloads folder. Neither has a password, so send them the way that your
            doctor asks.</p>
            """);
    }

    private static IResult Save(Actor actor, Form form, Archive archive)
    {
        _ = Ready(archive);
        PatientRecord person = Person.Of(archive) with
        {
            Name = form.Optional("name", "your name") ?? Person.Unnamed,
            Born = PatientForm.Born(form, archive.Clock.GetLocalNow()),
        };
        if (person != Person.Of(archive))
        {
            archive.Write(actor, change => PatientRecords.Update(change, person));
        }

        return Reply.GoTo(form.Secret("then") == "nights.zip" ? "/doctor/nights.zip" : "/doctor/study.pdf");
    }

    private static IResult Study(Archive archive)
    {
        PatientRecord person = Person.Of(archive);
        DateTimeOffset now = archive.Clock.GetLocalNow();
        var document = new TrendDocument(Ready(archive), now) { Patient = new(person.GivenName(), null, person.Born) };
        return Reply.Download($"edgeapnea-report-{now:yyyy-MM-dd}.pdf", stream => PdfReport.Write(document, stream));
    }

    private static Trend Ready(Archive archive)
    {
        Trend trend = archive.Read(database => PatientTrend.Of(database, Person.Of(archive).Id));
        return trend.Nights is [] ? throw new ClinicException("There are no nights yet. Add some under “Add nights”.")
            : PatientTrend.IsWaiting(trend) ? throw ClinicException.Conflict(
                "This version of EdgeApnea is still looking at your nights afresh. Try again in a minute.")
            : trend;
    }
}
