namespace EdgeApnea.Recordings.Tests;

public sealed class EdfReaderTests : IDisposable
{
    private const double Gap = double.NaN;

    private static readonly MadeSignal Ecg = new("ECG", 2, 1, 2, 3, 4, 5, 6);
    private static readonly EdfMaker Plain = new(Ecg);

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "05.01.26", "22.30.07", "2026-01-05T22:30:07")]
    [InlineData("", "05/01/26", "22:30:07", "2026-01-05T22:30:07")]
    [InlineData("", " 5. 1.89", " 2- 3- 7", "1989-01-05T02:03:07")]
    [InlineData("Startdate 05-JAN-2026 X", "", "22.30.07", "2026-01-05T22:30:07")]
    [InlineData("Startdate 05-JAN-1979 X", "05.01.79", "22.30.07", "1979-01-05T22:30:07")]
    [InlineData("Startdate X", "01.01.85", "22.30.07", "1985-01-01T22:30:07")]
    public void The_start_comes_from_whichever_field_gives_it(
        string recording, string date, string time, string start) =>
        Assert.Equal(
            start, $"{(Plain with { Recording = recording, Date = date, Time = time }).Open(_folder).Start:s}");

    [Theory]
    [InlineData("", "")]
    [InlineData("00.00.00", "22.30.00")]
    [InlineData("05.01.26", "25.00.00")]
    public void A_start_that_no_field_gives_is_unknown(string date, string time)
    {
        SignalFile file = (Plain with { Date = date, Time = time }).Open(_folder);

        Assert.Null(file.Start);
        Assert.Equal(
            [$"The start is unknown: the header gives \"{date}\" as the date and \"{time}\" as the time."],
            file.Warnings);
    }

    [Theory]
    [InlineData("-1", "The header gives \"-1\" as the number of records, but the file holds 3. All were read.")]
    [InlineData("2", "The header gives \"2\" as the number of records, but the file holds 3. All were read.")]
    [InlineData("99999999",
        "The file is cut off: it holds 3 whole records of the 99999999 that its header gives. Those were read.")]
    public void Every_whole_record_is_read_whatever_the_header_counts(string count, string warning)
    {
        File.WriteAllBytes(_folder["a.rec"], [.. (Plain with { RecordCount = count }).ToBytes(), 7, 0]);

        SignalFile file = SignalFile.Open(_folder["a.rec"]);

        Assert.Equal([1, 2, 3, 4, 5, 6], file.Channels[0].All());
        Assert.Equal([warning], file.Warnings);
    }

    [Theory]
    [InlineData("-0,5", "0,5", 0.01)]
    [InlineData("-5E-1", "+.5", 0.01)]
    [InlineData("  -0.5", "0.5\0junk", 0.01)]
    [InlineData("0.5", "-0.5", -0.01)]
    [InlineData("10", "110", 61)]
    public void Physical_ranges_are_read_as_vendors_write_them(string low, string high, double first)
    {
        var maker = new EdfMaker(Ecg with { Physical = (low, high), Range = ("-50.0", "50") });

        Assert.Equal(first, maker.Open(_folder).Channels[0].All()[0], 1e-12);
    }

    [Fact]
    public void A_record_may_last_a_fraction_written_with_a_comma() =>
        Assert.Equal(20, (Plain with { RecordSeconds = "0,1" }).Open(_folder).Channels[0].RateHz);

    [Theory]
    [InlineData("0", "0", "has no usable range (digital minimum and maximum are both 0)")]
    [InlineData("", "n/a", "has no usable range (digital minimum \"\", maximum \"n/a\")")]
    public void One_unusable_channel_is_skipped(string low, string high, string fault)
    {
        SignalFile file = new EdfMaker(Ecg with { Label = "Bad", Range = (low, high) }, Ecg).Open(_folder);

        Assert.Equal([1, 2, 3, 4, 5, 6], Assert.Single(file.Channels).All());
        Assert.Equal([$"Channel \"Bad\" {fault}, so it was skipped."], file.Warnings);
    }

    [Fact]
    public void Annotations_come_from_every_annotation_channel_in_any_encoding()
    {
        SignalFile file = new EdfMaker(
            MadeSignal.Annotations("+0.5||;+2.5~10|Apn\u00E9e|", "+1.5||", "+2.5||;soon|lost|"),
            Ecg,
            MadeSignal.Annotations("+1|Apn\u00C3\u00A9e|Snore|", "", "")).Open(_folder);

        Assert.Equal([new(0.5, null, "Apnée"), new(0.5, null, "Snore"), new(2, 10, "Apnée")], file.Annotations);
        Assert.Equal(500, file.Start?.Millisecond);
        Assert.Equal(["Annotations with no readable time were skipped: 1 of them."], file.Warnings);
    }

    [Fact]
    public void Gaps_between_records_stay_gaps()
    {
        SignalFile file = Discontinuous("+1||", "+2||", "+4.5||").Open(_folder);

        Assert.Equal([Gap, Gap, 1, 2, 3, 4, Gap, Gap, Gap, 5, 6], file.Channels[0].All(blockSize: 3));
        Assert.Equal((5.5, 6, 2), (file.DurationSeconds, file.Channels[0].SampleCount, file.Channels[0].FirstIndex));
        Assert.Equal(new DateTime(2026, 1, 5, 22, 30, 0), file.Start);
    }

    [Fact]
    public void Samples_outside_the_recording_are_missing()
    {
        double[] samples = new double[8];

        Plain.Open(_folder).Channels[0].Read(-1, samples);

        Assert.Equal([Gap, 1, 2, 3, 4, 5, 6, Gap], samples);
    }

    [Theory]
    [InlineData("", "record 3 of this EDF+D file has no time. Export it again.")]
    [InlineData("+1.5||", "record 3 of this EDF+D file starts at 1.5 s, before the last ends. Export it again.")]
    [InlineData("+8640000||", "it claims to last 100 days, and at most 24 can be read. Export one night.")]
    public void Records_that_cannot_be_placed_in_time_are_refused(string third, string problem) =>
        Assert.Equal(problem, Refusal(Discontinuous("+0||", "+1||", third).ToBytes()));

    [Theory]
    [InlineData(0, "the file is empty. Copy or export it again.")]
    [InlineData(100, "the file is cut off inside its header, at byte 100 of 256. Copy or export it again.")]
    [InlineData(300, "the file is cut off inside its header, at byte 300 of 512. Copy or export it again.")]
    [InlineData(515, "the file is cut off inside its first record, at byte 3 of 4. Copy or export it again.")]
    public void A_file_cut_off_before_its_first_whole_record_is_refused(int length, string problem) =>
        Assert.Equal(problem, Refusal(Plain.ToBytes()[..length]));

    [Theory]
    [InlineData("0", "2", "\"0\" as the duration of a record")]
    [InlineData("1e300", "2", "\"1e300\" as the duration of a record")]
    [InlineData("1", "-2", "\"-2\" as the number of samples in a record of \"ECG\"")]
    [InlineData("1", "2e9", "\"2e9\" as the number of samples in a record of \"ECG\"")]
    public void An_impossible_size_is_refused(string seconds, string samples, string what) =>
        Assert.Equal(
            $"the header gives {what}, which cannot be. Export it again.",
            Refusal(new EdfMaker(Ecg with { ClaimedPerRecord = samples }) { RecordSeconds = seconds }.ToBytes()));

    [Fact]
    public void A_huge_record_is_refused_without_room_being_made_for_it()
    {
        byte[] bytes = new EdfMaker(Ecg, MadeSignal.Annotations("", "", "") with { ClaimedPerRecord = "99999999" })
            .ToBytes();
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.StartsWith("the file is cut off inside its first record", Refusal(bytes));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void Another_kind_of_file_is_refused() =>
        Assert.Equal(
            "this is not EDF or BDF: it starts with \"%PDF-1.7\". Export it as EDF.",
            Refusal("%PDF-1.7\n"u8.ToArray()));

    private static EdfMaker Discontinuous(params string[] onsets) =>
        new(Ecg, MadeSignal.Annotations(onsets)) { Reserved = "EDF+D" };

    private string Refusal(byte[] bytes)
    {
        File.WriteAllBytes(_folder["bad.edf"], bytes);
        return Assert.Throws<RecordingException>(() => SignalFile.Open(_folder["bad.edf"])).Problem;
    }
}
