using System.Text;
using static EdgeApnea.Clinic.Tests.TestHome;

namespace EdgeApnea.Clinic.Tests;

public sealed class OwnNightsTests : IDisposable
{
    private readonly TestClinic _home = Start();

    public void Dispose() => _home.Dispose();

    [Fact]
    public void Last_night_is_the_latest_even_without_a_result_but_is_no_false_start()
    {
        _home.Clock.Now = new(2026, 3, 21, 8, 0, 0, TimeSpan.Zero);
        _home.Add(Made.Ring("a.csv", 20, hasApnea: true), Short(19));
        Assert.StartsWith("Last night · Fri 20 Mar 2026 This night suggests severe", _home.WordsOn("/", ".last"));

        _home.Clock.Now += TimeSpan.FromDays(5);
        _home.Add(Short(21), Made.Ring("false.csv", 22, hours: 0.05));
        Assert.StartsWith(
            "Your latest night · Sat 21 Mar 2026 This night is inconclusive", _home.WordsOn("/", ".last"));
    }

    [Fact]
    public void Beside_a_trend_last_night_advises_only_what_is_urgent()
    {
        _home.Add(Made.FewFalls());
        Assert.Contains("a second recording helps", _home.WordsOn("/", ".last"));

        _home.Add(Made.Ring("a.csv", day: 0));
        Assert.Contains("suggests mild", _home.WordsOn("/", ".last"));
        Assert.DoesNotContain("What to do next", _home.WordsOn("/", ".last"));

        _home.Add(Made.Ring("b.csv", 22, hasApnea: true));
        Assert.Contains("What to do next. Take this report to a doctor soon.", _home.WordsOn("/", ".last"));
    }

    [Fact]
    public void Characters_that_the_PDF_cannot_print_are_told_before_it_is_downloaded()
    {
        const string name = "Test \U0010FFFD";
        _home.Add(Short(20));

        _home.Owner.Post("/doctor", new { name = "Zoë" }).Succeeded();
        Assert.Contains("U+10FFFD", _home.Owner.Post("/doctor", new { name }).Text);
        Assert.Equal("/doctor/study.pdf", _home.Owner.Post("/doctor", new { name, answered = "on" }).Location);
    }

    [Theory]
    [InlineData("Test Partner", "", false)]
    [InlineData("Test Sleeper", "1970-01-01", false)]
    [InlineData("T. Sleeper", "1968-04-23", true)]
    public void Another_person_s_backup_restores_nothing(string name, string born, bool isSame)
    {
        _home.Add(Short(20), Short(21));
        _home.Owner.Post("/doctor", new { name = "Test Sleeper", born = "1968-04-23" }).Succeeded();
        byte[] backup = _home.Owner.Get("/data/backup").Bytes;
        _home.Owner.Post("/delete", new { nights = 1 }).Succeeded();
        _home.Owner.Post("/doctor", new { name, born }).Succeeded();

        Assert.StartsWith(isSame ? "1 night was added" : "That backup is of Test Sleeper", _home.Restore(backup));
        Assert.Equal(isSame ? 2 : 1, _home.Nights().Count);
    }

    [Fact]
    public void One_form_labels_many_nights_and_a_named_treatment_is_one_without_the_tick()
    {
        _home.Add(Short(20), Short(21), Short(22));

        _home.Label("1 2", "<b>CPAP");
        _home.Label("3", "pillow", isTreatment: true);
        Assert.Equal(
            "pillow (treatment) | <b>CPAP (treatment) | <b>CPAP (treatment)", _home.WordsOn("/", ".list .label"));

        Assert.Contains("2 of these nights are labelled", _home.Owner.Post("/label", new { nights = "2 3" }).Text);
        Assert.All(_home.Nights(), night => Assert.True(night.Assessment.IsOnTreatment));
        _home.Owner.Post("/label", new { nights = "2 3", answered = "on" }).Succeeded();
        Assert.Equal([true, false, false], _home.Nights().Select(night => night.Assessment.IsOnTreatment));
        Assert.Contains("Say which", _home.Owner.Post("/label", new { nights = 1, treatment = "on" }).Text);
        Assert.Contains("tick at least one", _home.Owner.Get("/label").Text);
        Assert.Equal(NotFound, _home.Owner.Post("/label", new { nights = "1 9", text = "x" }).Status);
        Assert.Equal("<b>CPAP", _home.Nights()[0].Note);
    }

    [Fact]
    public void A_deleted_night_comes_back_from_its_file_or_from_a_backup_that_overwrites_nothing()
    {
        _home.Add(Short(20), Short(21), Short(22));
        _home.Label("1 2 3", "CPAP");
        byte[] backup = _home.Owner.Get("/data/backup").Bytes;
        _home.Owner.Post("/delete", new { nights = "1 2" }).Succeeded();
        _home.Label("3", "mouthpiece");

        Assert.Equal("1 night was added.", _home.Add(Short(20)));
        Assert.StartsWith("1 night was added, and 2 were here already.", _home.Restore(backup));
        Assert.Equal(["CPAP", "CPAP", "mouthpiece"], _home.Nights().Select(night => night.Note));
    }

    [Fact]
    public void Deleting_everything_leaves_no_trace_and_a_backup_brings_it_all_back()
    {
        _home.Add(("secretfile.csv", Short(20).Bytes), Made.Night(Made.Worn(7, ""), withRaw: false));
        _home.Label("1 2", "secretlabel", isTreatment: true);
        _home.Owner.Post("/doctor", new { name = "Secretname", born = "1961-07-13" }).Succeeded();
        byte[] backup = _home.Owner.Get("/data/backup").Bytes;
        string identity = $"{_home.Nights().Max(night => night.Identity)}";

        Assert.Contains("Nothing was deleted", _home.Owner.Post("/data/delete", new { }).Text);
        _home.Owner.Post("/data/delete", new { confirmed = "on" }).Succeeded();

        Assert.Equal("See how you breathe at night", _home.WordsOn("/", "h1"));
        Assert.All(_home.Files.Where(path => new FileInfo(path).Length > 0), path =>
        {
            using var file = new StreamReader(Digest.OpenShared(path), Encoding.Latin1);
            Assert.StartsWith(Archive.DatabaseName, Path.GetFileName(path));
            Assert.DoesNotMatch($"(?i)secret|1961-07|2026-03-20|Added a night|{identity}", file.ReadToEnd());
        });

        _home.Restart(AtHome);
        Assert.Equal("2 nights were added.", _home.Restore(backup));
        Assert.All(_home.Nights(), night => Assert.Equal(
            (true, "secretlabel", "Secretname"), (night.Assessment.IsOnTreatment, night.Note, night.Patient!.Name)));
        Assert.Equal(NotFound, _home.Owner.Post("/delete", new { nights = 1 }).Status);
    }

    [Fact]
    public void A_clinic_s_backup_or_a_broken_one_restores_nothing()
    {
        byte[] clinics = File.ReadAllBytes(Path.Join(Repository.Root, "tests", "Golden", "version3.backup.zip"));

        Assert.StartsWith("That is a clinic’s backup", _home.Restore(clinics));
        Assert.StartsWith("backup.zip is not a backup, or is damaged", _home.Restore(clinics[..^100]));
        Assert.Empty(_home.Nights());
        Assert.Empty(Directory.GetFileSystemEntries(Path.Join(_home.Folder, "scratch")));
    }

    [Fact]
    public void A_damaged_night_says_how_to_repair_it_and_is_not_handed_over()
    {
        _home.Add(Short(20));
        Damages.Cut(Damages.Find(_home.Folder, "20.csv"));

        Assert.Contains("add its files again", _home.WordsOn("/", ".last"));
        Assert.Contains("A night cannot be read", _home.Owner.Get("/nights/1").Text);
        Assert.Contains("A night cannot be read", _home.Owner.Get("/doctor/nights.zip").Text);

        Assert.Equal("1 night was repaired.", _home.Add(Short(20)));
        Assert.Equal(OK, _home.Owner.Get("/nights/1").Status);
    }
}
