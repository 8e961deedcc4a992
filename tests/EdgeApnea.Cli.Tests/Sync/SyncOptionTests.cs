using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests;

public sealed class SyncOptionTests : IDisposable
{
    private const string Name = "2026-01-05_2230_S014.night";

    private static readonly MadeUpNight Night = new(seconds: 200);

    private readonly Clinic _clinic = new();

    public SyncOptionTests() => _clinic.Board.Card.Add(1, Night);

    private string Copy => Path.Combine(_clinic.Nights, Name);

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void Progress_is_shown_for_each_log_and_a_repeat_only_prints_the_path()
    {
        (int status, string output, string error) = _clinic.Sync("--raw");

        Assert.Equal((0, Copy + "\n"), (status, output));
        Assert.StartsWith($"Syncing {Name}: 3 kB of summaries   0 %\n", error);
        Assert.EndsWith($"Syncing {Name}: 342 kB of raw samples 100 %\n", error);
        Assert.Equal((0, Copy + "\n", ""), _clinic.Sync("--raw"));
    }

    [Fact]
    public void Inspect_tells_which_stretch_was_fetched()
    {
        _clinic.Sync("--from", "22:31:10", "--to", "22:32");

        (_, string output, string error) = _clinic.Run("inspect", Copy, "--json");

        Assert.Equal(60 * 250, (int?)JsonNode.Parse(output)!["channels"]![0]!["samples"]);
        Assert.Contains("The file holds raw samples only for 0:01:00 to 0:02:00 from the start.", error);
    }

    [Fact]
    public void A_night_that_fails_gives_status_1_and_the_next_is_copied_and_it_resumes_later()
    {
        _clinic.Board.Card.Add(2, new MadeUpNight(seconds: 1, MadeUpNight.MakeHeader(identity: 2, label: "S015")));
        int steps = 0;
        _clinic.Meanwhile = () =>
        {
            if (++steps == 30)
            {
                _clinic.Board.Card.Files["00000001.RAW"].Clear();
            }
        };

        (int status, string output, string error) = _clinic.Sync("--raw");

        Assert.Equal((1, Copy.Replace("S014", "S015") + "\n"), (status, output));
        Assert.Contains("error: night 1 was not copied. COM3: ", error);
        _clinic.Board.Card.Add(1, Night);
        Assert.StartsWith($"Resuming {Name}: 342 kB of raw samples", _clinic.Sync("--raw").Error);
    }

    [Fact]
    public void A_card_in_a_reader_gives_the_file_that_the_device_gives()
    {
        using var card = new ScratchFolder();
        using var nights = new ScratchFolder();
        File.WriteAllBytes(card["00000001.SUM"], Night.Summary);
        File.WriteAllBytes(card["00000001.RAW"], Night.Raw);

        _clinic.Sync("--from", "22:32");
        _clinic.Run("sync", "--card", card.Root, "--out", nights.Root, "--from", "22:32");

        Assert.Equal(File.ReadAllBytes(Copy), File.ReadAllBytes(nights[Name]));
    }

    [Fact]
    public void A_card_with_no_nights_is_no_error()
    {
        _clinic.Board.Card.Files.Clear();

        Assert.Equal((0, "", "COM3: the device holds no nights.\n"), _clinic.Sync());
    }

    [Theory]
    [InlineData(2, "Give --port PORT, --ble NAME or --card DIR.")]
    [InlineData(2, "Give only one of --port PORT, --ble NAME or --card DIR.", "--port", "COM3", "--card", "E:")]
    [InlineData(2, "--from cannot be '2am'. Give a time on a 24-hour clock", "--port", "COM3", "--from", "2am")]
    [InlineData(2, "--night cannot be '0'. Give the night's number", "--port", "COM3", "--night", "0")]
    [InlineData(1, "COM3: there is no night 2. It holds 1.", "--port", "COM3", "--night", "2")]
    [InlineData(1, "no-card: there is no such folder. Put the card in the reader", "--card", "no-card")]
    public void Bad_input_gives_one_line_and_no_folder(int expected, string problem, params string[] options)
    {
        (int status, string output, string error) = _clinic.Run(["sync", "--out", _clinic.Nights, .. options]);

        Assert.Equal((expected, "", 1, false), (status, output, error.Count('\n'), Path.Exists(_clinic.Nights)));
        Assert.StartsWith($"error: {problem}", error);
    }
}
