using EdgeApnea.Recordings;

namespace EdgeApnea.Cli.Tests;

public sealed class SyncCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_copies_a_night_over_a_serial_port_and_prints_its_path()
    {
        var night = new MadeUpNight(seconds: 40);
        var board = new TestBoard();
        board.Card.Add(1, night);
        using var pair = new SerialPair();
        using var served = new ServedPort(board, pair.DevicePort);
        string path = Path.Combine(_folder["out"], "2026-01-05_2230_S014.night");

        (int status, string output, _) = Sync(pair.HostPort, "--raw");

        Assert.Equal((0, path + "\n"), (status, output));
        Assert.Equal(night.Raw.Length, NightFile.Open(path).Raw?.Length);
    }

    [Fact]
    public void A_port_where_nothing_answers_gives_one_line_and_no_output()
    {
        const string Problem =
            "nothing answers. Check that this is the device's port, and that the device is switched on.";
        using var pair = new SerialPair();

        Assert.Equal((1, "", $"error: {pair.HostPort}: {Problem}\n"), Sync(pair.HostPort));
        Assert.False(Path.Exists(_folder["out"]));
    }

    [Fact]
    public void An_empty_port_is_wrong_usage() =>
        Assert.Equal((2, "", "error: Option '--port' is empty. See 'edgeapnea --help'.\n"), Sync(""));

    private (int Status, string Output, string Error) Sync(string port, params string[] more)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        string[] arguments = ["sync", "--port", port, "--out", _folder["out"], .. more];
        int status = CommandLine.Run(arguments, new Terminal(output, error, interactive: false));
        return (status, output.ToString(), error.ToString());
    }
}
