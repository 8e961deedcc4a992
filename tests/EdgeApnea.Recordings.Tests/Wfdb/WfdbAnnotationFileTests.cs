using static EdgeApnea.Recordings.Tests.WfdbMaker;

namespace EdgeApnea.Recordings.Tests;

public sealed class WfdbAnnotationFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_time_resolution_note_overrules_the_rate_and_is_no_annotation() =>
        Assert.Equal(
            [new WfdbAnnotation(70_500, 70.5, "N", "")],
            Read([
                .. Mark(Comment, 0), .. Note("## time resolution: 1000"), .. Skip(-1), .. Mark(0, 1),
                .. Skip(70_000), .. Mark(Normal, 500), .. End]));

    [Fact]
    public void A_time_resolution_that_cannot_be_is_not_passed_over() =>
        Assert.Equal(
            "it gives \"0\" as its time resolution, which cannot be. Replace that file, or move it away.",
            Assert.Throws<RecordingException>(
                () => Read([.. Mark(Comment, 0), .. Note("## time resolution: 0"), .. End])).Problem);

    [Fact]
    public void An_ordinary_comment_at_time_zero_is_kept() =>
        Assert.Equal([new WfdbAnnotation(0, 0, "\"", "2 H")], Read([.. Mark(Comment, 0), .. Note("2 H\0"), .. End]));

    [Fact]
    public void Channel_and_number_carry_over_but_subtype_and_note_do_not() =>
        Assert.Equal(
            [
                new WfdbAnnotation(50, 0.5, "N", "x") { Channel = 2, Number = 3, Subtype = 4 },
                new WfdbAnnotation(100, 1, "[45]", "") { Channel = 2, Number = 3 },
            ],
            Read([
                .. Mark(Normal, 50), .. Mark(62, 2), .. Mark(60, 3), .. Mark(61, 4), .. Note("x"),
                .. Mark(45, 50), .. End]));

    [Fact]
    public void Labels_that_are_cut_off_are_refused() =>
        Assert.Equal(
            "the annotations are cut off: there is no end mark. Copy it again.",
            Assert.Throws<RecordingException>(() => Read([.. Mark(Normal, 50), .. Note("long")[..3]])).Problem);

    [Theory]
    [InlineData("hugcdn-oxi/D1.apn", 60)]
    [InlineData("apnea-ecg/a01.apn", 60)]
    [InlineData("slpdb/slp01a.st", 30)]
    public void Public_labels_fall_on_their_grid(string path, int seconds) =>
        Assert.All(
            WfdbAnnotationFile.Read(RealData.Find(path)),
            (label, index) => Assert.Equal(index * seconds, label.Seconds, tolerance: 0.01));

    private IReadOnlyList<WfdbAnnotation> Read(byte[] bytes)
    {
        File.WriteAllBytes(_folder["r.atr"], bytes);
        return WfdbAnnotationFile.Read(_folder["r.atr"], rateHz: 100);
    }
}
