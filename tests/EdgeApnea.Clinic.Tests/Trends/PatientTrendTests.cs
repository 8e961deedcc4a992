using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;

namespace EdgeApnea.Clinic.Tests;

public sealed class PatientTrendTests : IDisposable
{
    private readonly TestClinic _clinic = new();

    private Trend Trend => _clinic.Archive.Read(database => PatientTrend.Of(database, 1));

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void A_correction_moves_the_trend_and_undoing_it_moves_it_back()
    {
        Import(nights: 2);
        EventCount before = Trend.Finding!.Count;

        _clinic.Owner.Correct(1, "exclude", 0, 19).Succeeded();
        Assert.Equal(before.Seconds - 600, Trend.Finding!.Count.Seconds, tolerance: 60);
        Assert.True(Trend.Nights[0].Marks.HasFlag(NightMarks.Corrected));

        _clinic.Owner.Post("/nights/1/undo", new { revision = _clinic.Owner.Revision(1) }).Succeeded();
        Assert.Equal(before, Trend.Finding!.Count);
    }

    [Fact]
    public void A_night_that_is_not_accepted_damaged_or_waiting_is_left_out_with_its_reason()
    {
        Import(nights: 4);
        _clinic.Owner.Sign(1, overrules: true).Succeeded();
        Damages.Cut(Damages.Find(_clinic.Folder, "2.csv"));
        ArchiveTasks.Verify(_clinic.Folder);
        _clinic.Archive.Write(Actor.Owner, change =>
            change.Database.Run($"UPDATE summaries SET scorer = 'older' WHERE night = 3"));

        Assert.Collection(
            _clinic.Owner.Get("/patients/1").Page
                .QuerySelectorAll("#trend details:last-child li").Select(Visitor.Words),
            line => Assert.Contains("did not accept", line),
            line => Assert.Contains("damaged", line),
            line => Assert.Contains("waiting", line));
        Assert.Equal(4, Trend.Counted.Single().Id);
        Assert.Contains("waiting", Studying.Begin(_clinic.Owner).Sign().Text);

        _clinic.Restart();
        Assert.Equal([3, 4], Trend.Counted.Select(night => night.Id));
    }

    [Theory]
    [InlineData("baseline||on CPAP", "baseline||on CPAP (T)")]
    [InlineData("cold|late|wine|wine|dog barked|no CPAP", "||wine|wine||")]
    [InlineData("CPAP night 1|CPAP night 2|cold|late", "CPAP (T)|CPAP (T)||")]
    public void Notes_are_labels_unless_they_are_many_remarks(string notes, string labels)
    {
        Import(nights: 1);
        NightRecord one = _clinic.Archive.Read(database => NightRecords.Get(database, 1));
        NightRecord[] nights = [.. notes.Split('|').Select(note => one with { Note = note })];

        Assert.Equal(labels, string.Join('|', nights.Select(new NightLabels(nights).Of).Select(Spelt)));
    }

    [Fact]
    public void A_stated_treatment_goes_before_the_note_and_labelling_leaves_a_new_night_new()
    {
        Import(nights: 1);
        string Labelled(string note, TreatmentKind kind)
        {
            _clinic.Archive.Write(Actor.Owner, change => NightLabels.Set(change, [1], note, _ => new(kind)));
            return Spelt(Trend.Nights[0].Label);
        }

        Assert.Equal("refuses CPAP", Labelled("refuses CPAP", TreatmentKind.None));
        Assert.Equal("on CPAP (T)", Labelled("on CPAP", TreatmentKind.PositiveAirwayPressure));
        Assert.Equal("Oral appliance, wine (T)", Labelled("wine", TreatmentKind.OralAppliance));
        Assert.Equal("tennis ball (T)", Labelled("tennis ball", TreatmentKind.Other));
        Assert.EndsWith("New", _clinic.Owner.Rows("/")[0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void An_older_archive_gets_its_trend_at_the_first_start_and_can_sign_a_study(int version)
    {
        string folder = _clinic.Scratch["older"];
        ArchiveTasks.Restore(Path.Join(Repository.Root, "tests", "Golden", $"version{version}.backup.zip"), folder);
        Assert.Empty(ArchiveTasks.Verify(folder));
        _clinic.Restart(options => options with { Archive = folder });
        using Visitor doctor = _clinic.LogIn("doctor");

        Assert.Equal(
            _clinic.Archive.Read(database => database.Number($"SELECT count(*) FROM nights")),
            _clinic.Archive.Read(database => database.Number($"SELECT count(*) FROM summaries")));
        Studying.Begin(doctor).Sign().Succeeded();
        Assert.Empty(ArchiveTasks.Verify(folder));
    }

    private static string Spelt(NightLabel? label) => $"{label?.Text}{(label is { IsTreatment: true } ? " (T)" : "")}";

    private void Import(int nights) => _clinic.Owner.Import(
        _clinic.Owner.AddPatient(),
        [.. Enumerable.Range(1, nights).Select(day => Made.Ring($"{day}.csv", day, hasApnea: true))]);
}
