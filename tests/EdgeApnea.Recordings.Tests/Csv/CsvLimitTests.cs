namespace EdgeApnea.Recordings.Tests;

public sealed class CsvLimitTests : CsvTest
{
    [Theory]
    [InlineData("96\n", 1_000_001, "it has more than the 1,000,000 lines that can be read. Export one night.")]
    [InlineData("9", 5_000_000, "line 2 has over 16,384 characters, too many for a row. Export it again.")]
    [InlineData("\u0001", 100, "this is not text, so it is no CSV file. Export it again.")]
    [InlineData("none,none\n", 100_000, "it has no readings in column \"SpO2\". Export it again.")]
    [InlineData("2026-02-03 22:10:04,96\n2062-02-03 22:10:05,96\n", 1, "by line 3 its times span more than the 7")]
    [InlineData("0,96\n1e300,96\n", 1, "by line 3 its times span more than the 7 days that can be read.")]
    public void A_file_past_a_limit_is_refused_with_no_large_allocation(string piece, int count, string problem)
    {
        File.WriteAllText(Folder["big.csv"], "Time,SpO2\n" + string.Concat(Enumerable.Repeat(piece, count)));

        Assert.StartsWith(problem, RefusalWithin4Megabytes("big.csv"));
    }

    [Fact]
    public void Weeks_of_readings_are_refused_before_they_are_held()
    {
        File.WriteAllLines(
            Folder["weeks.csv"],
            Enumerable.Range(0, 300_000).Select(i => $"{1_770_156_604 + 4 * i},96").Prepend("t,SpO2"));

        Assert.Contains("its times span more than the 7 days", RefusalWithin4Megabytes("weeks.csv"));
    }

    [Fact]
    public void A_huge_file_is_refused_unread()
    {
        using (FileStream file = File.Create(Folder["huge.csv"]))
        {
            file.SetLength(101_000_000);
        }

        Assert.Equal(
            "it has 101 MB, and a CSV file may have 100. Export one night.", RefusalWithin4Megabytes("huge.csv"));
    }

    [Theory]
    [InlineData("start_s,duration_s,type¶1061,12,SpO2 desaturation¶")]
    [InlineData("start_time,stage,spo2_mean_percent,spo2_fall_percent,mean_rr_ms¶2026-02-03 22:10:04,N2,95,4,900¶")]
    [InlineData("duration¶0.8¶1.2¶0.9¶")]
    [InlineData("36,61,1.2¶35,60,1.1¶")]
    public void Another_table_is_an_error_when_named_and_is_passed_over_aloud_in_a_folder(string text)
    {
        Assert.StartsWith("it has no column of SpO2 or of RR intervals; it begins \"", Refusal(text));
        File.WriteAllText(Folder["ring.CSV"], "Time,SpO2\n0,96\n");
        File.WriteAllText(Folder["empty.csv"], "");
        var told = new List<string>();

        Assert.Equal([Folder["empty.csv"], Folder["ring.CSV"]], InputFiles.Expand([Folder.Root], passOver: told.Add));
        Assert.Equal(
            [$"{Folder["night.csv"]}: passed over, since no column of SpO2 or of RR intervals was found in it."], told);
        Assert.Contains(Folder["night.csv"], InputFiles.Expand([Folder.Root]));
        Assert.Single(InputFiles.Expand([Folder["night.csv"]], passOver: told.Add));
    }

    private string RefusalWithin4Megabytes(string name)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        string problem = Assert.Throws<RecordingException>(() => SignalFile.Open(Folder[name])).Problem;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
        return problem;
    }
}
