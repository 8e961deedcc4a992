namespace EdgeApnea.Cli.Tests;

public sealed class EraseCommandTests : IDisposable
{
    private readonly Clinic _clinic = new();

    public EraseCommandTests()
    {
        foreach (int number in new[] { 1, 2, 3 })
        {
            _clinic.Board.Card.Add(number, new MadeUpNight(seconds: 2, MadeUpNight.MakeHeader(number, $"S{number}")));
        }

        _clinic.Sync("--night", "2");
        _clinic.Sync("--night", "3", "--raw");
    }

    private IEnumerable<int> NightsLeft =>
        _clinic.Board.Card.Files.Keys.Select(name => name[7] - '0').Distinct().Order();

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void All_erases_the_verified_nights_and_says_why_each_other_one_stays()
    {
        (int status, string output, string error) = Erase("--all");

        Assert.Equal((1, $"Night 3 is erased. Its copy is {Copy(3)}.\n"), (status, output));
        Assert.StartsWith(
            $"error: night 1 was not erased. {_clinic.Nights} has no intact copy of it. Sync it to that folder first.\n"
                + $"error: night 2 was not erased. It has raw samples that {Copy(2)} lacks. Sync with --raw, or add",
            error);
        Assert.Equal([1, 2], NightsLeft);
    }

    [Fact]
    public void One_night_goes_with_its_raw_samples_when_that_is_asked_for()
    {
        Assert.Equal(0, Erase("--night", "2", "--discard-raw").Status);
        Assert.Equal([1, 3], NightsLeft);
    }

    [Fact]
    public void A_night_that_is_not_there_is_an_error()
    {
        Assert.Equal((1, "", "error: COM3: there is no night 9. It holds 1, 2, 3.\n"), Erase("--night", "9"));
        Assert.Equal([1, 2, 3], NightsLeft);
    }

    private string Copy(int number) => Path.Combine(_clinic.Nights, $"2026-01-05_2230_S{number}.night");

    private (int Status, string Output, string Error) Erase(params string[] options) =>
        _clinic.Device("erase", ["--copies", _clinic.Nights, .. options]);
}
