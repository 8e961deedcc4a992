using System.Text;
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

    private static IResult Show(Actor actor, Archive archive, Additions additions, Questions questions)
    {
        PatientRecord person = Person.Of(archive);
        Html news = $"{additions.News()}{Waiting(questions.All.Sum(waiting => waiting.Files.Count))}";
        Trend trend = TrendOf(archive, person.Id);
        int leftOut = trend.LeftOut.Count();
        return new Page(Title, actor).With(trend.Nights is [] ? (Html)$"""
            <h1>{Title}</h1>{news}
            <p class="lead">Once you have added nights, their report is here.</p>
            <a class="button primary" href="/add">Add nights</a>
            """ : (Html)$"""
            <h1>{Title}</h1>{news}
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

    private static Html? Waiting(int files) => Html.If(files > 0, $"""
        <p class="news troubled">The report lacks {(files == 1 ? "1 file that waits" : $"{files} files that wait")} for
        your answer. <a href="/">See the question</a></p>
        """);

    private static IResult Save(Actor actor, Form form, Archive archive)
    {
        Trend trend = Ready(archive);
        PatientRecord person = Person.Of(archive) with
        {
            Name = form.Optional("name", "your name") ?? Person.Unnamed,
            Born = PatientForm.Born(form, archive.Clock.GetLocalNow()),
        };
        bool isForClinic = form.Secret("then") == "nights.zip";
        form.RequireAnswered(isForClinic ? null : Unprintable(Document(archive, trend, person)));
        if (person != Person.Of(archive))
        {
            archive.Write(actor, change => PatientRecords.Update(change, person));
        }

        return Reply.GoTo(isForClinic ? "/doctor/nights.zip" : "/doctor/study.pdf");
    }

    /// <summary>A download cannot warn, so the PDF is tried first if their words go beyond ASCII.</summary>
    private static string? Unprintable(TrendDocument document)
    {
        string words = document.Patient?.Name
            + string.Concat(document.Trend.Nights.Select(night => night.Name + night.Label?.Text));
        return !Ascii.IsValid(words) && PdfReport.Write(document, Stream.Null) is [_, ..] lacks
            ? $"{string.Join(' ', lacks)} Or write your name and labels without those characters."
            : null;
    }

    private static IResult Study(Archive archive)
    {
        TrendDocument document = Document(archive, Ready(archive), Person.Of(archive));
        return Reply.Download(
            $"edgeapnea-report-{document.IssuedAt:yyyy-MM-dd}.pdf", stream => PdfReport.Write(document, stream));
    }

    private static TrendDocument Document(Archive archive, Trend trend, PatientRecord person) =>
        new(trend, archive.Clock.GetLocalNow()) { Patient = new(person.GivenName(), null, person.Born) };

    private static Trend TrendOf(Archive archive, long person) =>
        archive.Read(database => Person.TrendOf(database, person, NightRecords.OfPatient(database, person)));

    private static Trend Ready(Archive archive)
    {
        Trend trend = TrendOf(archive, Person.Of(archive).Id);
        return trend.Nights is [] ? throw new ClinicException("There are no nights yet. Add some under “Add nights”.")
            : PatientTrend.IsWaiting(trend) ? throw ClinicException.Conflict(
                "This version of EdgeApnea is still looking at your nights afresh. Try again in a minute.")
            : trend;
    }
}
