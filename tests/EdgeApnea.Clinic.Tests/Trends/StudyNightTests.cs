using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic.Tests;

/// <summary>Patient 1 has a night with apnea and a second without, and study 1 is begun.</summary>
public sealed class StudyNightTests : IDisposable
{
    private readonly TestClinic _clinic = new();

    public StudyNightTests()
    {
        Owner.Import(Owner.AddPatient(), Night(1), Night(2));
        Studying.Begin(Owner);
    }

    private Visitor Owner => _clinic.Owner;

    private Studying Loaded => new(Owner);

    private Trend Trend => _clinic.Archive.Read(database => Study.Get(database, 1)).Trend;

    public void Dispose() => _clinic.Dispose();

    [Theory]
    [InlineData("damaged")]
    [InlineData("not accepted")]
    [InlineData("waiting")]
    public void A_mask_on_a_recording_that_cannot_count_keeps_its_copy_out_of_the_finding(string why)
    {
        ImportCopyOfNight2();
        Action disable = why switch
        {
            "damaged" => () => Damage("2.csv"),
            "not accepted" => () => Owner.Sign(2, overrules: true).Succeeded(),
            _ => () => Run($"UPDATE summaries SET scorer = 'older' WHERE night = 2"),
        };
        disable();
        Run($"UPDATE results SET alert = 'On treatment' WHERE night = 2");

        Assert.Equal([1, 3], Trend.Counted.Select(night => night.Id));
        Assert.Equal(1, Trend.Finding!.Nights.Single().Id);
    }

    [Fact]
    public void A_night_that_is_left_out_does_not_count_through_its_copy()
    {
        ImportCopyOfNight2();

        Loaded.Send("omit", new { nights = "2", reason = "fever" }).Succeeded();
        Assert.Equal(1, Trend.Counted.Single().Id);
        Assert.Contains("the same night as “2”, which the clinic left out", Loaded.Words(".left-out"));

        Loaded.Send("count", new { nights = "2" }).Succeeded();
        Assert.Equal([1, 2], Trend.Counted.Select(night => night.Id));
    }

    [Fact]
    public void A_night_that_was_damaged_at_the_signing_waits_for_a_signature()
    {
        Damage("1.csv");
        Loaded.Sign().Succeeded();
        Assert.Contains("is repaired", Owner.Import(1, Night(1)).Single());

        Assert.Matches("1 Mar.* Severe .*New$", Owner.Rows("/?show=unsigned").Single());
        Loaded.Sign().Succeeded();
        Assert.Empty(Owner.Rows("/?show=unsigned"));
    }

    [Fact]
    public void A_night_whose_class_an_update_changes_is_marked_until_the_study_is_signed_again()
    {
        Run($"""
            UPDATE results SET severity = 'Mild' WHERE night = 1;
            UPDATE summaries SET summary = json_set(summary, '$.count.events', 40) WHERE night = 1
            """);
        Loaded.Sign().Succeeded();
        Assert.Empty(Owner.Rows("/?show=changed"));

        Run($"UPDATE results SET scorer = 'older'; UPDATE summaries SET scorer = 'older'");
        _clinic.Restart();
        Assert.Matches("Severe Was signed as mild .*Signed in a study$", Owner.Rows("/?show=changed").Single());

        Loaded.Sign().Succeeded();
        Assert.Empty(Owner.Rows("/?show=changed"));
    }

    [Theory]
    [InlineData("signed")]
    [InlineData("left out")]
    public void Joining_does_not_replace_a_night_that_a_study_has_signed_or_left_out(string how)
    {
        using var inputs = new ScratchFolder();
        var made = new MadePieces(inputs);
        made.Ring("a.csv", 0, 7500);
        made.Ring("b.csv", 7927, 7500);
        (string, byte[]) Piece(string name) => (name, File.ReadAllBytes(inputs[name]));
        Owner.Import(1, Piece("a.csv"));
        (how == "signed" ? Loaded.Sign() : Loaded.Send("omit", new { nights = "3", reason = "fever" })).Succeeded();

        Owner.Finish(Owner.Upload("/import?patient=1", [Piece("a.csv"), Piece("b.csv")], ("join", "on")));

        Assert.Equal([1, 2, 3, 4], Trend.Nights.Select(night => night.Id).Order());
        Assert.Equal(how == "signed", Trend.Counted.Any(night => night.Id == 4));
    }

    [Fact]
    public void A_night_that_was_signed_as_treated_is_listed_so_and_so_is_its_copy()
    {
        ImportCopyOfNight2();
        Loaded.Send("label", new { nights = "2", note = "on CPAP" }).Succeeded();

        Loaded.Sign().Succeeded();

        Assert.Equal(2, Owner.Rows("/").Count(row => row.Contains("Few events on treatment")));
        Assert.DoesNotContain(Owner.Rows("/"), row => row.Contains("Normal"));
    }

    [Theory]
    [InlineData("diagnosis")]
    [InlineData("advice")]
    public void Words_that_no_report_holds_bring_a_night_back_to_the_worklist(string field)
    {
        Loaded.Sign().Succeeded();

        var form = new Dictionary<string, string> { ["revision"] = Owner.Revision(1), [field] = "Later words." };
        Owner.Post("/nights/1/interpretation", form).Succeeded();

        Assert.Contains("1 Mar", Owner.Rows("/?show=unsigned").Single());
    }

    [Theory]
    [InlineData("imported again")]
    [InlineData("put back and opened")]
    public void A_night_that_lacked_only_its_summary_counts_as_soon_as_it_is_repaired(string how)
    {
        Run($"DELETE FROM summaries");
        Damage("1.csv");
        _clinic.Restart();
        Assert.Equal(2, Trend.Counted.Single().Id);

        if (how == "imported again")
        {
            Owner.Import(1, Night(1));
        }
        else
        {
            File.WriteAllBytes(Damages.Find(_clinic.Folder, "1.csv"), Night(1).Bytes);
            Owner.Get("/nights/1").Succeeded();
        }

        Assert.Equal([1, 2], Trend.Counted.Select(night => night.Id));
        Loaded.Sign().Succeeded();
        Assert.Empty(Owner.Rows("/?show=unsigned"));
    }

    [Fact]
    public void The_report_counts_the_nights_whose_waveforms_were_not_all_fetched()
    {
        static MadeUpNight Worn(int day) => Made.Worn(day, "S1", start: new(2026, 2, day, 23, 0, 0));
        static LogContent Content(byte[] bytes) => new(bytes.Length, stream => stream.Write(bytes));
        Owner.Import(1, Made.Night(Worn(1), withRaw: true));
        Loaded.Sign().Succeeded();
        Assert.DoesNotContain("been fetched", Owner.Get("/studies/1/versions/1/fhir.json").Succeeded().Text);

        Owner.Import(1, Made.Night(Worn(2), withRaw: false));
        Owner.Import(1, Made.Night(Worn(3), withRaw: false));
        (string part, MadeUpNight night) = (_clinic.Scratch["part.night"], Worn(4));
        NightFile.Write(part, Content(night.Summary), Content(night.Raw[..(night.Raw.Length / 2)]));
        Owner.Import(1, ("part.night", File.ReadAllBytes(part)));
        Loaded.Sign().Succeeded();

        Assert.Contains(
            "Raw signals: No waveforms have been fetched from the device for 2 nights. Waveforms have been fetched "
            + "only in part for 1 night.",
            Owner.Get("/studies/1/versions/2/fhir.json").Text);
    }

    private static (string Name, byte[] Bytes) Night(int day) => Made.Ring($"{day}.csv", day, hasApnea: day == 1);

    private void ImportCopyOfNight2() =>
        Assert.StartsWith("Done", Owner.Import(1, Made.Ring("copy.csv", day: 2, hours: 4.2))[0]);

    private void Damage(string file)
    {
        Damages.Cut(Damages.Find(_clinic.Folder, file));
        ArchiveTasks.Verify(_clinic.Folder);
    }

    private void Run(Sql change) => _clinic.Archive.Write(Actor.Owner, each => each.Database.Run(change));
}
