using System.IO.Compression;
using System.Text.Json.Nodes;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class FilingTests : IDisposable
{
    private readonly TestClinic _clinic = new();

    /// <summary>A night that was written on while it was unfiled, and again under the first of two patients.</summary>
    public FilingTests()
    {
        Owner.AddPatient("Test First");
        Owner.AddPatient("Test Second");
        Owner.Import(null, Made.Ring("Recorded.csv", hasApnea: true));
        Owner.Interpret(1, "Early words").Succeeded();
        Owner.Post("/nights/1/filing", new { patient = 1 }).Succeeded();
        Owner.Post("/nights/1/interpretation", new
        {
            revision = Owner.Revision(1),
            advice = "Later words",
            treatment = "Other",
            treatmentDetails = "Later words",
            diagnosis = "Later words",
            overrules = "on",
        }).Succeeded();
        Owner.Post("/nights/1/note", new { note = "Later words" }).Succeeded();
    }

    private Visitor Owner => _clinic.Owner;

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void A_move_that_would_clear_what_was_written_asks_first()
    {
        Answer[] answers =
        [
            Owner.Post("/nights/1/filing", new { patient = 2 }),
            Owner.Post("/nights/1/filing", new { name = "Somebody Else" }),
            Owner.Post("/nights/1/unfile", new { }),
        ];

        Assert.All(answers, answer =>
        {
            Assert.Equal(PreconditionRequired, answer.Status);
            Assert.Contains("clears its note", answer.Text);
        });
        Assert.Contains("Early words", Owner.Get("/nights/1").Text);
        Assert.Equal(2, Owner.Rows("/patients").Length);
    }

    [Fact]
    public void A_night_goes_back_to_no_patient_without_anything_that_was_written()
    {
        Owner.Post("/nights/1/unfile", new { answered = "on" }).Succeeded();

        Assert.DoesNotMatch("treatment|Not accepted", Owner.Rows("/?show=unfiled").Single());
        Assert.DoesNotMatch("(Early|Later) words", Owner.Get("/nights/1").Text + Owner.Get("/audit?night=1").Text);
        Assert.Contains("Early words", Exported(1));
    }

    [Fact]
    public void Each_export_has_only_what_is_that_patients()
    {
        MoveAndWrite();

        Assert.DoesNotMatch("(Early|Later) words", Exported(2));
        Assert.Matches("(?s)Recorded.csv.*Second words", Exported(2));
        Assert.Matches("(?s)Early words.*Later words", Exported(1));
        Assert.DoesNotMatch("Second words|Recorded.csv", Exported(1));
    }

    [Theory]
    [InlineData("/patients/1/delete", "(Early|Later) words", "(?s)Recorded.csv.*Second words")]
    [InlineData("/patients/2/delete", "Second words|Recorded.csv", "(?s)Early words.*Later words")]
    [InlineData("/nights/1/delete", "Second words|Recorded.csv", "(?s)Early words.*Later words")]
    public void A_deletion_takes_all_of_one_persons_words_and_none_of_the_others(string route, string gone, string kept)
    {
        MoveAndWrite();

        Owner.Post(route, new { confirmed = "on" }).Succeeded();

        Assert.DoesNotMatch(gone, Owner.Get("/audit.csv").Text);
        Assert.Matches(kept, Owner.Get("/audit.csv").Text);
    }

    [Theory]
    [InlineData("/patients/1", "/patients/1")]
    [InlineData("/nights/1/filing", "/nights/1/note")]
    [InlineData("/nights/1/filing", "/nights/1/filing")]
    [InlineData("/nights/1/filing", "/nights/1/unfile")]
    public void A_form_from_an_older_tab_undoes_nothing(string page, string route)
    {
        string? Revision() =>
            Owner.Get(page).Page.QuerySelector($"[action='{route}'] [name=revision]")!.GetAttribute("value");
        Answer Send(string? revision) =>
            Owner.Post(route, new { revision, name = "Test First", note = "", patient = 2, answered = "on" });
        string? older = Revision();
        Owner.Post("/patients/1", new { name = "Test Renamed" }).Succeeded();
        string[] shown = Owner.Rows("/");

        Assert.Equal(Conflict, Send(older).Status);

        Assert.Equal(shown, Owner.Rows("/"));
        Send(Revision()).Succeeded();
        Assert.NotEqual(shown, Owner.Rows("/"));
    }

    [Fact]
    public void An_export_has_the_corrected_figures_and_all_that_was_written()
    {
        Owner.Correct(1, "events-0", 0, 199).Succeeded();

        JsonNode patient = JsonNode.Parse(Exported(1, "patient.json"))!;
        (JsonNode night, JsonNode version) = (patient["nights"]![0]!, patient["nights"]![0]!["versions"]![0]!);
        double AhiIn(string file) => (double)JsonNode.Parse(Exported(1, $"night-1/{file}"))!["apnea"]!["ahi"]!;

        Assert.Equal(4, (int)patient["schemaVersion"]!);
        Assert.Equal(AhiIn($"{night["correctedFindings"]!["file"]}"), (double)night["result"]!["ahi"]!, 1);
        Assert.True(AhiIn("corrected.json") < AhiIn("automatic.json"));
        Assert.Equal(
            "true other Later words Later words",
            $"{version["notAccepted"]} {version["treatment"]!["kind"]} {version["diagnosis"]!["text"]} "
            + version["advice"]);
    }

    [Fact]
    public void Deleting_a_patient_warns_of_the_device_that_they_hold()
    {
        _clinic.Archive.Write(Actor.Owner, change => Handouts.Add(change, 1, "S1", "EA-17", SheetLeads.Standard));

        Assert.Contains(
            "still have the device EA-17",
            Owner.Get("/patients/1").Page.QuerySelector("[action$=delete]")!.TextContent);
    }

    [Fact]
    public void A_task_that_is_under_way_forgets_the_name_of_a_deleted_patient()
    {
        using var jobs = new Jobs(new FaultLog(_clinic.Log.Enqueue));
        Job job = jobs.Start("Importing files", Actor.Owner, Stream.Null, it => it.Cancel.WaitHandle.WaitOne());
        job.Tell(Outcome.Done, "Added under Test First.", Link.ToNight(1));
        job.Tell(Outcome.Done, "Added under Test Second.", Link.ToNight(2));

        new Deletion(_clinic.Archive, new OpenNights(_clinic.Archive), jobs).DeletePatient(Actor.Owner, 1);

        Assert.Equal(
            ["This night has since been deleted.", "Added under Test Second."], job.Lines.Select(line => line.Text));
    }

    private void MoveAndWrite()
    {
        Owner.Post("/nights/1/filing", new { patient = 2, answered = "on" }).Succeeded();
        Owner.Interpret(1, "Second words").Succeeded();
    }

    /// <param name="name">Null for patient.json and the audit trail together.</param>
    private string Exported(long patient, string? name = null)
    {
        using var zip = new ZipArchive(new MemoryStream(Owner.Get($"/patients/{patient}/export").Succeeded().Bytes));
        string Text(string entry) => new StreamReader(zip.GetEntry(entry)!.Open()).ReadToEnd();

        return name is null ? Text("patient.json") + Text("audit.csv") : Text(name);
    }
}
