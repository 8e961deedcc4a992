using EdgeApnea.Documents.Pdf;

namespace EdgeApnea.Documents.Tests.Pdf;

public sealed class BidiTests
{
    [Theory]
    [InlineData("abc 12", "000000")]
    [InlineData("אב 1.5% c", "111222212")]
    [InlineData("a אב 12 b", "001112200")]
    [InlineData("אב (cd) 1", "111122112")]
    [InlineData("a אב (גד)", "001111111")]
    [InlineData("אב 1-2", "111222")]
    [InlineData("مع 1-2", "111212")]
    public void Levels_follow_the_bidirectional_algorithm(string text, string levels) =>
        Assert.Equal(levels, string.Concat(Bidi.Levels([.. text.EnumerateRunes()])));
}
