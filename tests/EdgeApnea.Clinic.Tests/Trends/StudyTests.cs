using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;

namespace EdgeApnea.Clinic.Tests;

/// <summary>Patient 1 has two nights with apnea and a third without, and study 1 is begun.</summary>
public sealed class StudyTests : IDisposable
{
    private const string Report = "/studies/1/versions/1/report.pdf";

    private readonly TestClinic _clinic = new();

    public StudyTests()
    {
        Owner.Import(Owner.AddPatient(), [.. Enumerable.Range(1, 3).Select(Night)]);
        Studying.Begin(Owner);
    }

    private Visitor Owner => _clinic.Owner;

    private Studying Loaded => new(Owner);

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void The_report_keeps_treated_nights_apart_lists_what_is_left_out_and_is_never_made_again()
    {
        Loaded.Send("label", new { nights = "3", treatment = "PositiveAirwayPressure" }).Succeeded();
        Assert.Contains("Give the reason", Loaded.Send("omit", new { nights = "1" }).Text);
        Loaded.Send("omit", new { nights = "1", reason = "<b>fever</b>" }).Succeeded();
        Assert.Contains("The clinic left it out: <b>fever</b>.", Loaded.Words(".left-out"));
        Assert.Equal("preliminary", (string?)DiagnosticReport(1)["status"]);

        Loaded.Sign().Succeeded();
        byte[] pdf = Owner.Get(Report).Succeeded().Bytes;
        string signed = Owner.Get("/studies/1/versions/1/trend.json").Text;
        Assert.Contains("fever", signed);
        Assert.Contains("Index 60.0", Loaded.Words("[data-region=reports]"));
        Assert.Equal("final", (string?)DiagnosticReport(1)["status"]);
        Assert.Equal(pdf, Convert.FromBase64String((string)DiagnosticReport(1)["presentedForm"]![0]!["data"]!));
        Assert.Contains("nothing has changed", Loaded.Sign().Text);

        _clinic.ComeBackTomorrow();
        Loaded.Send("count", new { nights = "1" }).Succeeded();
        Assert.Contains("1 night has changed", Loaded.Heading);
        Loaded.Sign().Succeeded();

        Assert.Equal("amended", (string?)DiagnosticReport(2)["status"]);
        Assert.Equal(pdf, Owner.Get(Report).Bytes);
        Assert.Equal(HttpStatusCode.NotFound, Owner.Get("/studies/1/versions/3/report.pdf").Status);
        Assert.Throws<SqliteException>(() =>
            _clinic.Archive.Read(database => database.Run($"UPDATE study_versions SET physician = 'Other'")));
    }

    [Theory]
    [InlineData("correction")]
    [InlineData("label")]
    [InlineData("omission")]
    [InlineData("period")]
    [InlineData("new night")]
    [InlineData("patient")]
    [InlineData("interpretation")]
    public void A_page_that_was_loaded_before_a_change_cannot_sign(string change)
    {
        Studying stale = Loaded;
        Action make = change switch
        {
            "correction" => () => Owner.Correct(1, "exclude", 0, 0).Succeeded(),
            "label" => () => Loaded.Send("label", new { nights = "2", note = "wine" }).Succeeded(),
            "omission" => () => Loaded.Send("omit", new { nights = "2", reason = "fever" }).Succeeded(),
            "period" => () => Loaded.Send("period", new { first = "2026-03-02" }).Succeeded(),
            "new night" => () => Owner.Import(1, Night(4)),
            "patient" => () => Owner.Post("/patients/1", new { name = "Other Name" }).Succeeded(),
            _ => () => Loaded.Send("interpretation", new { text = "From a second tab." }).Succeeded(),
        };
        make();

        Assert.Equal(HttpStatusCode.Conflict, stale.Sign().Status);
        Assert.Contains("Not signed", Loaded.Heading);
        Loaded.Sign().Succeeded();
    }

    [Fact]
    public void Staff_label_and_write_and_only_a_physician_decides_and_signs()
    {
        _clinic.AddAccount("nurse");
        _clinic.AddAccount("doctor", signs: true);
        using Visitor nurse = _clinic.LogIn("nurse");
        using Visitor doctor = _clinic.LogIn("doctor");

        new Studying(nurse).Send("label", new { nights = "1,2", note = "wine" }).Succeeded();
        new Studying(nurse).Send("interpretation", new { text = "A draft." }).Succeeded();
        var page = new Studying(nurse);
        Assert.All(
            [page.Send("interpretation", new { advice = "Rest." }), page.Sign(), Loaded.Sign()],
            answer => Assert.Equal(HttpStatusCode.Forbidden, answer.Status));
        Assert.Contains("Tick the box", new Studying(doctor).Send("signature", new { }).Text);
        Assert.Contains("Write an interpretation", new Studying(doctor).Sign(text: "").Text);
        new Studying(doctor).Send("signature", new { text = "Mine.", reviewed = "on", overrules = "on" }).Succeeded();

        Assert.Contains("Test doctor", Loaded.Words("[data-region=reports]"));
        Assert.Contains("does not accept", Owner.Get("/studies/1/versions/1/fhir.json").Text);
    }

    [Fact]
    public void A_signed_studys_nights_leave_the_worklist_until_somebody_changes_them()
    {
        Loaded.Sign().Succeeded();
        Assert.Empty(Owner.Rows("/?show=unsigned"));
        Assert.Empty(Owner.Rows("/?show=new"));
        Assert.All(Owner.Rows("/"), row => Assert.EndsWith("Signed in a study", row));

        _clinic.Archive.Write(Actor.Owner, change =>
            change.Database.Run($"UPDATE results SET scorer = 'older'; UPDATE summaries SET scorer = 'older'"));
        _clinic.Restart();
        Assert.Empty(Owner.Rows("/?show=unsigned"));
        Assert.DoesNotContain("changed", Loaded.Heading);

        Owner.Correct(2, "exclude", 0, 0).Succeeded();
        Assert.Contains("Mon 2 Mar", Owner.Rows("/?show=unsigned").Single());
        Assert.Contains("Changed since version 1", Visitor.Words(Owner.Get("/patients/1").Page.Body!));
        Loaded.Sign().Succeeded();
        Assert.Empty(Owner.Rows("/?show=unsigned"));
    }

    [Fact]
    public void Later_nights_leave_a_signed_study_as_it_is_and_make_the_next()
    {
        Loaded.Sign().Succeeded();
        Owner.Import(1, Night(8), Night(9));

        Assert.DoesNotContain("changed", Loaded.Heading);
        Assert.Contains("2 nights outside it", Loaded.Words("[data-region=period]"));
        Assert.Contains("2 nights, 8 March 2026 to 9 March 2026", Studying.Begin(Owner).Heading);
        Assert.Equal("/studies/2", Owner.Post("/patients/1/studies", new { }).Location);
        Assert.Contains("no night", Loaded.Send("period", new { first = "2026-03-03", last = "2026-03-01" }).Text);
        Assert.Equal(HttpStatusCode.Conflict, Loaded.Send("delete", new { }).Status);
        new Studying(Owner, 2).Send("delete", new { }).Succeeded();
        Assert.Equal(5, Owner.Rows("/").Length);
    }

    [Fact]
    public void A_draft_is_discarded_only_while_the_nights_are_as_they_were_signed()
    {
        Loaded.Sign("First.").Succeeded();
        Loaded.Send("interpretation", new { text = "Second." }).Succeeded();
        Loaded.Send("discard", new { }).Succeeded();
        Assert.Equal("First.", Loaded.Words("#interpretation"));

        Loaded.Send("label", new { nights = "1", note = "wine" }).Succeeded();
        Assert.Contains("Nothing was discarded. 1 night has changed", Loaded.Send("discard", new { }).Text);
    }

    [Fact]
    public void Labelling_asks_before_it_removes_a_note_or_reopens_a_signed_night()
    {
        Assert.Contains("Tick one or more", Loaded.Send("label", new { nights = "99", note = "wine" }).Text);
        Loaded.Send("label", new { nights = "1", note = "cold" }).Succeeded();
        Owner.Sign(2).Succeeded();

        Answer asked = Loaded.Send("label", new { nights = "1,2", note = "wine" });
        Assert.Equal(HttpStatusCode.PreconditionRequired, asked.Status);
        Assert.Matches("note of 1 night.*signed report of 1 night", asked.Text);
        Loaded.Send("label", new { nights = "1,2", note = "wine", answered = "on" }).Succeeded();
        Assert.Contains("wine", Loaded.Words(".groups"));
        Loaded.Send("unlabel", new { nights = "1,2", answered = "on" }).Succeeded();
        Assert.DoesNotContain("wine", Loaded.Words("#review"));
    }

    [Fact]
    public void A_night_that_is_moved_or_deleted_leaves_the_report_as_it_is_and_takes_nothing_along()
    {
        Loaded.Send("omit", new { nights = "1", reason = "fever" }).Succeeded();
        Loaded.Sign().Succeeded();
        byte[] pdf = Owner.Get(Report).Bytes;
        long patient = Owner.AddPatient("Somebody Else");

        Assert.Contains("in a signed study", Owner.Post("/nights/1/filing", new { patient }).Text);
        Owner.Post("/nights/1/filing", new { patient, answered = "on" }).Succeeded();
        Owner.Post("/nights/2/delete", new { confirmed = "on" }).Succeeded();

        Assert.Contains("2 nights have left it", Loaded.Heading);
        Assert.Equal(pdf, Owner.Get(Report).Bytes);
        Assert.StartsWith("Somebody Else", Owner.Rows("/?show=unsigned").Single());
        Assert.DoesNotContain("fever", Owner.Get("/audit?patient=2").Text + Owner.Get("/audit?night=1").Text);
    }

    [Fact]
    public void It_is_exported_backed_up_and_restored_and_goes_with_its_patient()
    {
        Loaded.Send("omit", new { nights = "1", reason = "fever" }).Succeeded();
        Loaded.Sign("Words of the study.").Succeeded();
        byte[] pdf = Owner.Get(Report).Bytes;
        using var export = new ZipArchive(new MemoryStream(Owner.Get("/patients/1/export").Bytes));
        JsonNode study = JsonNode.Parse(export.GetEntry("patient.json")!.Open())!["studies"]![0]!;
        Assert.Equal("Words of the study.", (string?)study["versions"]![0]!["interpretation"]);
        Assert.Contains("fever", (string?)study["nights"]![0]!["leftOutBecause"]);
        Assert.Equal(pdf.Length, export.GetEntry("study-1/signed/1/report.pdf")!.Length);
        Assert.Contains("Signed version 1 of study 1", Owner.Get("/audit?patient=1").Text);
        Assert.Empty(ArchiveTasks.Backup(_clinic.Folder, _clinic.Scratch["backup.zip"], _ => { }).Damage);

        Owner.Post("/patients/1/delete", new { confirmed = "on" }).Succeeded();
        Assert.Empty(Directory.GetFileSystemEntries(Path.Join(_clinic.Folder, Archive.NightsName)));
        byte[] left = _clinic.Archive.Read(database => database.ToBytes());
        Assert.Equal((-1, -1), (left.AsSpan().IndexOf("fever"u8), left.AsSpan().IndexOf("Words of the"u8)));

        string restored = _clinic.Scratch["restored"];
        Assert.EndsWith("with 3 nights.", ArchiveTasks.Restore(_clinic.Scratch["backup.zip"], restored));
        _clinic.Restart(options => options with { Archive = restored });
        Assert.Equal(pdf, Owner.Get(Report).Bytes);
        Assert.Empty(Owner.Rows("/?show=unsigned"));
    }

    [Fact]
    public void A_damaged_report_is_named_and_not_given_out()
    {
        Loaded.Sign().Succeeded();
        Assert.DoesNotContain("damaged", BackupPanel.DownloadName(_clinic.Archive));
        Damages.Cut(Damages.Find(_clinic.Folder, "report.pdf"));

        Assert.EndsWith(".damaged.zip", BackupPanel.DownloadName(_clinic.Archive));
        Assert.Matches(@"^Study 1: nights/\w+/signed/1/report.pdf is", ArchiveTasks.Verify(_clinic.Folder).Single());
        Assert.StartsWith("Study 1", ArchiveTasks.Backup(_clinic.Folder, Stream.Null).Single());
        Assert.Contains("never made again", Owner.Get(Report).Text);
        using var export = new ZipArchive(new MemoryStream(Owner.Get("/patients/1/export").Bytes));
        Assert.NotNull(export.GetEntry("study-1/DAMAGED.txt"));
        Assert.Null(export.GetEntry("study-1/signed/1/report.pdf"));
    }

    private static (string, byte[]) Night(int day) => Made.Ring($"{day}.csv", day, hasApnea: day < 3);

    private JsonNode DiagnosticReport(int version) =>
        Owner.Get($"/studies/1/versions/{version}/fhir.json").Json["entry"]!.AsArray()
            .Select(entry => entry!["resource"]!).Single(each => (string?)each["resourceType"] == "DiagnosticReport");
}
