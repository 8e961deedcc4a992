using System.Text;
using EdgeApnea.Recordings;

namespace EdgeApnea.Workflow.Tests.Joining;

public sealed class SplittingTests : IDisposable
{
    private const int Hour = 3600;
    private const int Day = 24 * Hour;

    private readonly ScratchFolder _folder = new();
    private readonly MadePieces _made;
    private readonly List<string> _warnings = [];

    public SplittingTests() => _made = new MadePieces(_folder);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void One_night_or_an_unreadable_file_stays_as_it_is()
    {
        string[] files = [_made.Ring("ring.csv", 0, 9 * Hour), _made.Text("junk.csv", "a,b", ["1,2"]), _folder["none"]];

        Assert.Equal(files, files.SelectMany(Split));
        Assert.False(Directory.Exists(_folder["parts"]));
    }

    [Theory]
    [InlineData("{0:dd/MM/yyyy HH:mm:ss}", false)]
    [InlineData("{0:MM/dd/yyyy HH:mm:ss}", false)]
    [InlineData("{0:yyyy-MM-dd HH:mm:ss}", true)]
    public void Weeks_in_one_table_become_nights_with_their_own_dates(string format, bool newestFirst)
    {
        int[] days = [0, 1, 2, 5, 6, 20];
        IEnumerable<int> seconds = days.SelectMany(day => Every(4, day * Day + 3 * Hour, Hour));

        IReadOnlyList<string> parts = Split(Table(newestFirst ? seconds.Reverse() : seconds, format));

        Assert.Equal(days.Select(day => (At(day * Day + 3 * Hour), 3600.0)), parts.Select(Time));
        Assert.All(parts, part => Assert.DoesNotContain(
            SignalFile.Open(part).Notices, notice => notice.Code == "date-order-assumed"));
    }

    [Fact]
    public void Rows_without_a_reading_part_two_nights()
    {
        string table = _made.Text(
            "ring.csv",
            "Time,SpO2",
            Every(4, 0, Day + Hour).Select(at => $"{At(at):s},{(at % Day < Hour ? MadePieces.Spo2(at) : 255)}"));
        File.WriteAllText(table, File.ReadAllText(table).ReplaceLineEndings("\r\n"), Encoding.Unicode);

        Assert.Equal([(At(0), 3600), (At(Day), 3600)], Split(table).Select(Time));
    }

    [Fact]
    public void Days_without_a_break_are_cut_at_midday_and_the_last_afternoon_is_no_night()
    {
        IReadOnlyList<string> parts = Split(Table(Every(4, 0, Day + 22 * Hour), "{0:s}"));

        Assert.Equal([(At(0), 14 * Hour), (At(14 * Hour), 32 * Hour)], parts.Select(Time));
    }

    [Fact]
    public void Signals_are_cut_into_edf_with_the_same_readings()
    {
        string days = _made.Edf("days.edf", 0, MadePieces.Wave("SpO2", 1, 0, Day + 2 * Hour, Worn) with { Unit = "%" });
        string second = _made.Oximeter("second.edf", Day, 2 * Hour);

        IReadOnlyList<string> parts = Split(days);

        Assert.Equal(["days 2026-01-05.edf", "days 2026-01-06.edf"], parts.Select(Path.GetFileName));
        Assert.Equal((At(Day), 7200), Time(parts[1]));
        Assert.Equal(Analysed(second).Timeline.Oximetry, Analysed(parts[1]).Timeline.Oximetry);
        Assert.Empty(_warnings);

        static double Worn(double at) => at % Day < 2 * Hour ? MadePieces.Spo2(at) : 0;
    }

    [Fact]
    public void A_table_of_unix_times_is_cut_into_edf_and_its_warning_is_passed_on()
    {
        IEnumerable<string> rows = Every(4, 0, Hour).Concat(Every(4, Day, Hour))
            .Select(at => $"{(At(at) - DateTime.UnixEpoch).TotalSeconds},{MadePieces.Spo2(at)}");

        Assert.Equal([(At(0), 3600), (At(Day), 3600)], Split(_made.Text("ring.csv", "Time,SpO2", rows)).Select(Time));
        Assert.Contains("UTC", Assert.Single(_warnings));
    }

    [Fact]
    public void A_second_split_replaces_nothing()
    {
        string table = Table([.. Every(4, 0, Hour), .. Every(4, Day, Hour)], "{0:s}");

        Assert.Empty(Split(table).Intersect(Split(table)));
    }

    private static DateTime At(int second) => MadePieces.Evening.AddSeconds(second);

    private static IEnumerable<int> Every(int step, int from, int seconds) =>
        Enumerable.Range(0, seconds / step).Select(row => from + step * row);

    private static AnalysedNight Analysed(string path) => AnalysedNight.Of(path, AnalysisRequest.Plain);

    private static (DateTime, double) Time(string path)
    {
        var file = SignalFile.Open(path);
        return (file.Start!.Value, file.DurationSeconds);
    }

    private string Table(IEnumerable<int> seconds, string format) => _made.Text(
        "ring.csv", "Time,SpO2", seconds.Select(at => $"{string.Format(null, format, At(at))},{MadePieces.Spo2(at)}"));

    private IReadOnlyList<string> Split(string path) =>
        NightSplitter.Split(path, ReadOptions.None, _folder["parts"], _warnings.Add);
}
