using System.Text;
using EdgeApnea.Analysis;
using static EdgeApnea.Clinic.Tests.TestHome;

namespace EdgeApnea.Clinic.Tests;

public sealed class AddingTests : IDisposable
{
    private readonly TestClinic _home = Start();

    public void Dispose() => _home.Dispose();

    [Fact]
    public void Nights_are_counted_and_none_is_added_twice()
    {
        Assert.Equal("2 nights were added.", _home.Add(Short(20), Short(21)));
        Assert.Equal("1 night was added, and 2 were here already.", _home.Add(Short(20), Short(21), Short(22)));
        Assert.Equal("Nothing was new: 1 night was here already.", _home.Add(("renamed.csv", Short(20).Bytes)));
        Assert.Equal(3, _home.Nights().Count);
    }

    [Fact]
    public void Files_that_give_no_night_are_named_with_what_to_do_and_mark_no_other_night()
    {
        string news = _home.Add(
            Text("a.csv", "item,shop\nmilk,corner\n"),
            Short(20),
            ("b.bin", [0, 1, 2, 3]),
            ("c.bin", [3, 2, 1, 0]),
            ("d.zip", [.. "PK"u8, 3, 4, 0]),
            Text("report.pdf", "%PDF"));

        Assert.StartsWith("1 night was added. a.csv could not be read. It has no column of SpO2", news);
        Assert.Contains("b.bin, c.bin could not be read. This kind of file cannot be read. In the app of your", news);
        Assert.Contains("d.zip could not be read. Unpack it", news);
        Assert.EndsWith("Passed over, since they are not recordings: report.pdf.", news);
        Assert.DoesNotMatch("--|option|archive|patient|WFDB", news);
        Assert.Null(_home.Nights().Single().Current!.FileWarning);
    }

    [Fact]
    public void A_report_in_place_of_readings_leaves_the_first_page_with_advice()
    {
        Assert.Contains("export or share the night as CSV", _home.Add(Text("report.pdf", "%PDF")));
        Assert.Equal("See how you breathe at night", _home.WordsOn("/", "h1"));
    }

    [Fact]
    public void The_order_of_day_and_month_is_asked_once_for_all_files()
    {
        (string, byte[])[] files = [Table("a.csv", "04/03/2026", "01:00"), Table("b.csv", "05/03/2026", "01:00")];

        _home.Add(files);
        Assert.Empty(_home.Nights());
        Assert.Contains("4 March 2026 (day first) 3 April 2026 (month first)", _home.WordsOn("/", ".question"));

        Assert.Equal("2 nights were added.", _home.Answer(new() { ["date-order"] = "mdy" }));
        Assert.Equal([4, 5], _home.Nights().Select(night => night.Start!.Value.Month));
        Assert.Equal("Nothing was new: 2 nights were here already.", _home.Add(files));
        Assert.Equal("", _home.WordsOn("/", ".question"));
    }

    [Fact]
    public void Columns_are_asked_for_and_then_the_time_between_rows()
    {
        (string, byte[]) bare =
            Text("x.csv", string.Concat(Enumerable.Range(0, 300).Select(row => $"{90 + row % 3};96\n")));
        _home.Add(bare);
        Assert.Contains("Which column is your blood oxygen?", _home.WordsOn("/", ".question"));
        Assert.StartsWith("90 96 | 91 96", _home.WordsOn("/", ".sample tbody tr"));

        _home.Answer(new() { ["spo2"] = "2" });
        Assert.Contains("When was each reading taken?", _home.WordsOn("/", ".question"));
        Assert.StartsWith("1 night was added.", _home.Answer(new() { ["interval"] = "4" }));
        NightRecord night = _home.Nights().Single();
        Assert.Equal((1200, "2"), (night.Seconds, night.Reading.Channels[SignalKind.Spo2]));
        Assert.Equal("Nothing was new: 1 night was here already.", _home.Add(bare));
        Assert.Equal("", _home.WordsOn("/", ".question"));
    }

    [Fact]
    public void Files_wait_once_each_through_later_drops_and_the_report_and_quitting_say_so()
    {
        (string, byte[]) again = Table("b.csv", "05/03/2026", "01:00");
        _home.Add(Table("a.csv", "04/03/2026", "01:00"), again);
        _home.Add(Short(20), again);

        Assert.StartsWith("The report lacks 2 files that wait", _home.WordsOn("/doctor", ".news"));
        Assert.Contains("Some nights had not been added", _home.Owner.Post("/quit", new { }).Text);
    }

    [Fact]
    public void A_failure_is_told_once_to_somebody_who_left_the_progress_page()
    {
        _home.Owner.Finish(_home.Owner.Upload("/add", [Short(20), ("b.bin", [0, 1, 2, 3])]));

        Assert.Contains("b.bin could not be read", _home.WordsOn("/", ".news"));
        Assert.Equal("", _home.WordsOn("/", ".news"));
    }

    [Fact]
    public void A_file_for_a_clinic_is_to_be_restored_whether_or_not_it_was_unpacked()
    {
        _home.Add(Short(20));

        Assert.Contains("Do not unpack it", _home.Add(("n.zip", _home.Owner.Get("/doctor/nights.zip").Bytes)));
        Assert.Contains("come without labels", _home.Add(Short(21), Text("nights.json", "{}")));
    }

    [Fact]
    public void A_file_that_is_left_out_goes_and_a_second_tab_is_told()
    {
        _home.Add(Table("a.csv", "04/03/2026", "01:00"));
        string skip = _home.Owner.Get("/").Page.QuerySelector("form[action$=skip]")!.GetAttribute("action")!;

        _home.Owner.Post(skip, new { }).Succeeded();
        Assert.DoesNotContain(_home.Files, path => path.EndsWith("a.csv", StringComparison.Ordinal));
        Assert.Contains("answered already", _home.Owner.Post(skip, new { }).Text);
    }

    [Fact]
    public void A_later_piece_or_a_longer_export_joins_its_night_and_keeps_the_label()
    {
        _home.Add(Table("a.csv", "2026-03-20", "22:00"));
        _home.Label("1", "CPAP");

        _home.Add(Table("b.csv", "2026-03-21", "00:00"), Table("nap.csv", "2026-03-21", "15:00"));
        _home.Add(Table("b.csv", "2026-03-21", "00:00", minutes: 40));

        Assert.Equal([(160 * 60, "CPAP", true), (20 * 60, "", false)], _home.Nights()
            .Select(night => (night.Seconds, night.Note, night.Assessment.IsOnTreatment)));
        Assert.StartsWith("Nothing was new", _home.Add(Table("a.csv", "2026-03-20", "22:00")));
    }

    [Fact]
    public void A_file_of_several_days_is_split_at_home_and_in_a_clinic_that_asks()
    {
        (string, byte[]) days = ("days.csv", [.. Short(20).Bytes, .. Short(21).Bytes.SkipWhile(at => at != '\n')]);
        using var clinic = new TestClinic();

        Assert.Equal("2 nights were added.", _home.Add(days));
        Assert.Equal(2, clinic.Owner.Finish(clinic.Owner.Upload("/import", [days], ("split", "on"))).Length);
        Assert.Equal([20, 21], clinic.Nights().Select(night => night.Start!.Value.Day));
    }

    private static (string, byte[]) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text));

    private static (string, byte[]) Table(string name, string date, string time, int minutes = 20)
    {
        IEnumerable<string> rows =
            from row in Enumerable.Range(0, minutes * 15)
            let clock = TimeOnly.Parse(time, null).Add(TimeSpan.FromSeconds(4 * row))
            select $"{date},{clock:HH:mm:ss},{95 + row / 50 % 3},60";
        return Text(name, string.Join('\n', ["Date,Time,SpO2,Pulse", .. rows, ""]));
    }
}
