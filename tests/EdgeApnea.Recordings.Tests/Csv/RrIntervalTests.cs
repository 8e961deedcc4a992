using EdgeApnea.Signal;

namespace EdgeApnea.Recordings.Tests;

public sealed class RrIntervalTests : CsvTest
{
    [Theory]
    [InlineData("800¶1012¶990¶")]
    [InlineData("0.8¶1.012¶0.99")]
    [InlineData("0,8¶1,012¶0,99¶")]
    [InlineData("# From the strap¶800¶\"1,012\"¶¶990¶")]
    [InlineData("RR¶0,800¶1,012¶0,990¶")]
    [InlineData("interval_ms¶800¶1012¶990¶")]
    [InlineData("RR (s)¶800¶1.012¶990¶")]
    [InlineData("1,800¶2,1012¶3,990¶")]
    [InlineData("0.8,800¶1.812,1012¶2.802,990¶")]
    [InlineData("time,ibi_ms¶0,800 ms¶800,1012 ms¶1812,990 ms¶")]
    [InlineData("Phone timestamp;RR-interval [ms]¶2026-02-03T22:10:04.8;800¶2026-02-03T22:10:05.8;1012¶"
        + "2026-02-03T22:10:06.8;990¶")]
    public void Each_form_gives_the_same_beats(string text)
    {
        SignalFile file = Open(text);

        Assert.Equal([0, 0.8, 1.812, 2.802], file.Beats!.Seconds);
        Assert.Equal((3, 0), (file.DurationSeconds, file.Warnings.Count));
    }

    [Theory]
    [InlineData("\"\"")]
    [InlineData("NaN")]
    [InlineData("0")]
    [InlineData("-800")]
    [InlineData("120")]
    [InlineData("4500")]
    [InlineData("65535")]
    [InlineData("1e15")]
    public void A_missing_or_absurd_interval_reaches_analysis_as_a_gap(string cell)
    {
        SignalFile file = Open(Table("RR", 30, i => i == 10 ? cell : i < 10 ? "700" : "800"));
        HeartSummary heart = NightLoader.Load(file.Path).Epochs[0].Heart;

        int[] intervals =
        [
            .. Enumerable.Range(1, heart.BeatCount - 1)
                .Select(i => heart.BeatFollowsGap[i] ? 0 : heart.BeatMilliseconds[i] - heart.BeatMilliseconds[i - 1]),
        ];
        Assert.Equal([.. Enumerable.Repeat(700, 10), 0], intervals[..11]);
        Assert.Equal([800], intervals[11..].Distinct());
        Assert.StartsWith("RR intervals that are missing or outside 0.25 to 3 s are gaps: line 12", file.Warnings[0]);
    }

    [Theory]
    [InlineData("HH:mm:ss.fff", 1)]
    [InlineData("HH:mm:ss.fff", 100)]
    [InlineData("HH:mm:ss", 100)]
    public void Rows_that_the_times_show_to_be_missing_are_a_gap(string clock, int missing)
    {
        int[] intervals = [.. Enumerable.Range(0, 500).Select(i => 800 + 13 * (i % 7))];
        int[] kept = [.. Enumerable.Range(0, 500).Where(i => i < 200 || i >= 200 + missing)];
        string Row(int i) =>
            $"{DateTime.UnixEpoch.AddMilliseconds(intervals[..(i + 1)].Sum()).ToString(clock, null)},{intervals[i]}";

        IReadOnlyList<double> beats = Open(Table("Time,RR", kept.Length, i => Row(kept[i]))).Beats!.Seconds;

        Assert.InRange(Assert.Single(beats.Zip(beats.Skip(1), (one, next) => next - one), step => step > 0.9), 3, 90);
        Assert.Equal(intervals.Sum() / 1000.0, beats[^1], tolerance: 1);
    }

    [Fact]
    public void Intervals_that_were_resampled_are_refused() =>
        Assert.StartsWith(
            "its intervals do not add up to the times in column \"Time\", so its rows are not one a beat.",
            Refusal(Table("Time,RR", 400, i => $"{i},{980 + i % 40}")));

    [Fact]
    public void Fractions_of_spo2_with_no_header_are_not_taken_for_intervals() =>
        Assert.StartsWith("it has no column of SpO2 or of RR intervals", Refusal("0.96¶0.96¶0.96¶0.95¶0.95¶0.95¶"));

    [Fact]
    public void A_breathing_rate_is_not_taken_for_intervals() =>
        Assert.Equal(
            "column \"RR\" does not hold RR intervals in s or ms: see line 2 (\"14\") and 1 more. "
            + "Name the right column with --rr.",
            Refusal("Time,RR¶0,14¶1,15¶"));
}
