using System.Text;

namespace EdgeApnea.Bench.Tests;

public sealed class LimitsTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_printed_limits_read_back_as_they_are() =>
        Assert.Equal(new Limits().Lines(), Read(string.Join("\r\n", new Limits().Lines()), Encoding.Unicode).Lines());

    [Fact]
    public void A_file_loosens_one_end_tightens_another_and_leaves_the_rest()
    {
        Limits limits = Read("""{ "Noise": { "most": null }, "battery": { "least": 4.1 }, }""");

        BenchResult result =
            new Rig(BoardOptions.OfBatch(1, BoardFault.NoisyChannel)).Test(Rig.Quick with { Limits = limits });

        Assert.Equal("Battery", Rig.Failures(result));
        Assert.Equal("4.1 to 4.25 V", result.Checks.Single(check => !check.Passed).Expected);
        Assert.Contains("with changed limits (noise, battery)", result.Verdict());
    }

    [Theory]
    [InlineData("""{ "nois": { "most": 2 } }""", "No limit is called \"nois\"")]
    [InlineData("""{ "noise": { "max": 2 } }""", "noise has \"max\"")]
    [InlineData("""{ "noise": 2 }""", "noise needs")]
    [InlineData("""{ "noise": { "most": "1,6" } }""", "Give a number")]
    [InlineData("""{ "noise": { "least": 2 } }""", "least is over its most")]
    [InlineData("""{ "noise": { "most": 2 }, "noise": { "most": 3 } }""", "noise")]
    [InlineData("""{ "schemaVersion": 2 }""", "a later EdgeApnea")]
    [InlineData("""{ "noise": { "most": 2 }, "NOISE": { "most": 3 } }""", "NOISE")]
    [InlineData("""{ "\ud800": 1 }""", "surrogate")]
    [InlineData("noise,2", "LineNumber")]
    public void Nothing_in_a_file_is_passed_over_in_silence(string text, string why) =>
        Assert.Contains(why, Assert.Throws<IOException>(() => Read(text)).Message);

    private Limits Read(string text, Encoding? encoding = null)
    {
        File.WriteAllText(_scratch["limits.json"], text, encoding ?? Encoding.UTF8);
        return Limits.Read(_scratch["limits.json"]);
    }
}
