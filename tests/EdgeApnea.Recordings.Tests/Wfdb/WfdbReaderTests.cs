using System.Diagnostics;
using System.Text;
using static EdgeApnea.Recordings.Tests.WfdbMaker;

namespace EdgeApnea.Recordings.Tests;

public sealed class WfdbReaderTests : IDisposable
{
    private const double Gap = double.NaN;
    private const string Ecg = "r.dat 16 2/mV 16 0 0 0 0 ECG";
    private const string CopyAll = "Copy all of its files into one folder.";
    private const string Nothing = "the record has neither a signal to read nor beats in a .qrs or .ecg file.";

    private readonly ScratchFolder _folder = new();

    public WfdbReaderTests() => File.WriteAllBytes(_folder["r.dat"], Format16(2, 4, short.MinValue, 8));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData($"r 1 2 4\n{Ecg}\n")]
    [InlineData($"# note\r\n\r\nr 1 2 4\r\n  # note\r\n{Ecg}\r\n")]
    [InlineData($"r 1 2 4\r{Ecg}\r")]
    [InlineData($"r\t1\t2,0\n{Ecg}")]
    [InlineData($"r 1 2/0.5(7) 0 0:0:0 0/0/0\n{Ecg}, ")]
    [InlineData($"r.mat 1 2e0/-1 4.0 23:00:00 # night\n{Ecg}\nextra.dat 16\n\x1A")]
    [InlineData("r 1 +2. 4\nr.dat 16x1:0+0 2,0(0.0)/mV 16 NaN 0 0 ECG")]
    [InlineData("r 1 2\nr.dat 16 2 16 ECG")]
    [InlineData("r 1 2\nC:\\data\\R.DAT 16 2 16 0 0 0 0 ECG")]
    [InlineData($"r 2 2\n~ 0 1/mV 16 0 0 0 0 II\n{Ecg}")]
    public void Headers_are_read_however_they_are_laid_out(string header)
    {
        SignalFile file = Open(header);

        Assert.Equal([1, 2, Gap, 4], file.Channels[0].All());
        Assert.Equal(("ECG", "mV", 2), (file.Channels[0].Label, file.Channels[0].Unit, file.DurationSeconds));
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void A_header_may_be_saved_in_any_usual_encoding(string encoding)
    {
        File.WriteAllText(_folder["r.hea"], "r 1 2\nr.dat 16 2/µV", Encoding.GetEncoding(encoding));

        Assert.Equal("µV", SignalFile.Open(_folder["r.hea"]).Channels[0].Unit);
    }

    [Fact]
    public void A_header_in_UTF_16_needs_no_byte_order_mark()
    {
        File.WriteAllBytes(_folder["r.hea"], Encoding.Unicode.GetBytes($"r 1 2\n{Ecg}"));

        Assert.Equal("ECG", SignalFile.Open(_folder["r.hea"]).Channels[0].Label);
    }

    [Theory]
    [InlineData("", "", 0.01)]
    [InlineData("0", "", 0.01)]
    [InlineData("NaN(0)/NU", "NU", 0.01)]
    [InlineData("-4 12 10", "mV", 2)]
    [InlineData("0.5e1(-8)/l/min 12 10", "l/min", 2)]
    [InlineData("2 12 1,002", "mV", -500)]
    public void Gain_baseline_and_unit_have_their_defaults(string fields, string unit, double first)
    {
        Channel channel = Open($"r 1 2\nr.dat 16 {fields}").Channels[0];

        Assert.Equal((unit, first), (channel.Unit, channel.All()[0]));
    }

    [Theory]
    [InlineData("0:49:0 1/2/1989", "1989-02-01T00:49:00")]
    [InlineData("1:05:30 20/7/89", "1989-07-20T01:05:30")]
    [InlineData("23:14:00.5 25/03/2688", "2688-03-25T23:14:00")]
    [InlineData("23:14:00 2026-01-05", "2026-01-05T23:14:00")]
    [InlineData("23:14:00", "")]
    [InlineData("23:14:00 32/01/1989", "")]
    [InlineData("23:14:00 2026/01/05", "2026-01-05T23:14:00")]
    [InlineData("05-Jan-2026 23:14:00", "2026-01-05T23:14:00")]
    [InlineData("11:14:00 PM January 5, 2026", "2026-01-05T23:14:00")]
    [InlineData("23.14.00 01/25/2026", "2026-01-25T23:14:00")]
    [InlineData("31:51.982 05/01/2026", "2026-01-05T00:31:51")]
    [InlineData("7 05/01/2026", "2026-01-05T00:00:07")]
    public void Odd_dates_are_read_or_left_unknown(string fields, string start) =>
        Assert.Equal(start, $"{Open($"r 1 2 4 {fields}\n{Ecg}").Start:s}");

    [Theory]
    [InlineData($"r 1 2 4 22:30 05/01/2026\n{Ecg}",
        "The time \"22:30\" was read as minutes and seconds, as WFDB defines it.")]
    [InlineData("r 1 2\nr.dat 16 NaN(-32767)/% 0 0 -32768 0 0 SpO2, ",
        "Channel \"SpO2\" has no gain, so WFDB's default of 200 was taken and its values may be to any scale.")]
    [InlineData("r 2 2\nr.dat 16:2\nr.dat 16",
        "Channel \"signal 0\" has a skew beyond its last sample, so it was skipped.")]
    [InlineData("r/2 1 2 9\none 4\n~ 4", "The header gives 9 samples, but its segments add up to 8.")]
    [InlineData("r/1 1 2\none 3",
        "Segment \"one\" has 4 samples by its own header and 3 by the main one, which was followed.")]
    public void What_is_doubtful_brings_a_warning(string header, string warning)
    {
        File.WriteAllText(_folder["one.hea"], $"one 1 2 4\n{Ecg}");

        Assert.Equal([warning], Open(header).Warnings);
    }

    [Fact]
    public void Skew_counts_frames() =>
        Assert.Equal([Gap, 8, Gap, Gap], Open("r 1 2\nr.dat 16x2:1 1").Channels[0].All());

    [Fact]
    public void Files_are_found_whatever_the_case_of_their_names()
    {
        File.WriteAllText(_folder["NIGHT.HEA"], "night/1 1 2\npart 4");
        File.WriteAllText(_folder["PART.HEA"], "part 1 2\nR.Dat 16 2");
        File.WriteAllBytes(_folder["Night.Qrs"], [.. Mark(Normal, 1), .. End]);

        SignalFile file = SignalFile.Open(_folder["NIGHT.HEA"]);

        Assert.Equal([1, 2, Gap, 4], file.Channels[0].All());
        Assert.Equal([0.5], file.Beats?.Seconds);
    }

    [Fact]
    public void A_header_reaches_no_file_outside_its_folder()
    {
        string header = Path.Combine(Directory.CreateDirectory(_folder["inner"]).FullName, "r.hea");
        File.WriteAllText(_folder["one.hea"], $"one 1 2 4\n{Ecg}");

        Assert.All(["r 1\n../r.dat 16", $"r 1\n{_folder["r.dat"]} 16", "r/1 1 2\n../one 4"], text =>
        {
            File.WriteAllText(header, text);
            Assert.Contains("is absent", Assert.Throws<RecordingException>(() => SignalFile.Open(header)).Problem);
        });
    }

    [Theory(Timeout = 60_000)]
    [InlineData("pipe.dat", $"r 2 2\npipe.dat 16\n{Ecg}", "The signal file \"pipe.dat\" is empty")]
    [InlineData("pipe.hea", "r/2 1 2\none 4\npipe 4", "Segment \"pipe\" is absent")]
    [InlineData("r.qrs", $"r 1 2\n{Ecg}", "The beat file \"r.qrs\" holds no beats")]
    public async Task A_pipe_among_the_files_is_not_waited_for(string name, string header, string warning)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A folder on Windows holds no pipes.");
        File.WriteAllText(_folder["one.hea"], $"one 1 2 4\n{Ecg}");
        using var mkfifo = Process.Start("mkfifo", [_folder[name]]);
        await mkfifo.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.StartsWith(warning, (await Task.Run(() => Open(header))).Warnings[0]);
    }

    [Fact]
    public void A_layout_segment_gives_the_order_of_the_signals()
    {
        File.WriteAllText(_folder["one.hea"], $"one 1 2 4\n{Ecg}");
        File.WriteAllText(_folder["two.hea"], "two 1 2 4\nr.dat 16 1/% 16 0 0 0 0 SpO2");
        File.WriteAllText(_folder["all.hea"], "all 2 2 0\n~ 0 1/% 16 0 0 0 0 SpO2\n~ 0 2/mV 16 0 0 0 0 ECG");

        Assert.Equal(["SpO2", "ECG"], Open("r/3 2 2\nall 0\none 4\ntwo 4").Channels.Select(channel => channel.Label));
    }

    [Fact]
    public void Many_absent_segments_give_few_warnings()
    {
        File.WriteAllText(_folder["s0.hea"], $"s0 1 2 4\n{Ecg}");

        SignalFile file = Open($"r/100 1 2\n{string.Concat(Enumerable.Range(0, 100).Select(i => $"s{i} 4\n"))}");

        Assert.Equal(["Further faults in the segments are not listed: 94 of them."], file.Warnings.Skip(5));
    }

    [Fact]
    public void Beats_long_after_the_end_of_the_record_bring_a_warning()
    {
        File.WriteAllBytes(_folder["r.qrs"], [.. Mark(Normal, 1), .. Mark(Normal, 500), .. End]);

        Assert.Equal(
            "The beats in \"r.qrs\" go on until 251 s, but the record ends at 2 s. "
            + "They may be another record's, or be timed at another rate.",
            Assert.Single(Open($"r 1 2 4\n{Ecg}").Warnings));
    }

    [Fact]
    public void A_short_format_212_file_gives_its_odd_last_sample_and_a_warning()
    {
        File.WriteAllBytes(_folder["r.dat"], [0x01, 0xF0, 0xFE, 0x03, 0x01]);

        SignalFile file = Open("r 1 2 10\nr.dat 212 1");

        Assert.Equal([1, -2, 259], file.Channels[0].All(blockSize: 1));
        Assert.Equal(1.5, file.DurationSeconds);
        Assert.Equal(
            "The signal file \"r.dat\" is cut off: it holds 3 samples of the 10 that the header gives. "
            + "Those were read.",
            Assert.Single(file.Warnings));
    }

    [Fact]
    public void Differences_can_be_read_in_any_order()
    {
        File.WriteAllBytes(_folder["r.dat"], [0, 1, 0x80, 5]);
        Channel channel = Open("r 1 2\nr.dat 8 1 8 0 100").Channels[0];
        double[] last = new double[1];

        channel.Read(3, last);

        Assert.Equal([-22], last);
        Assert.Equal([100, 101, -27, -22], channel.All());
    }

    [Fact]
    public void Segments_with_different_signals_and_gains_are_joined_in_time()
    {
        File.WriteAllText(_folder["one.hea"], $"one 1 2 2\n{Ecg}");
        File.WriteAllText(
            _folder["two.hea"], "two 2 2 1\nr.dat 16 1/% 16 0 0 0 0 SpO2\nr.dat 16 0.5/mV 16 0 0 0 0 ECG");

        SignalFile file = Open("r/5 2 2 5\nlayout 0\none 2\n~ 1\ntwo 1\nthree 1");

        Assert.Equal([[1, 2, Gap, 8, Gap], [Gap, Gap, Gap, 2, Gap]], file.Channels.Select(channel => channel.All(3)));
        Assert.Equal(["Segment \"three\" is absent, so it was left as a gap."], file.Warnings);
    }

    [Fact]
    public void A_header_cut_inside_its_last_line_does_not_lose_that_signal_in_silence()
    {
        File.WriteAllBytes(_folder["o2.dat"], [96, 0, 95, 0]);
        File.WriteAllBytes(_folder["r.qrs"], [.. Mark(Normal, 1), .. End]);

        Assert.Equal(
            ["The last signal has no label, so it cannot be analysed. The header may be cut off."],
            Open("r 1 1 2\no2.dat 16 1/% 16 0").Warnings);
    }

    [Theory]
    [InlineData("r.qrs")]
    [InlineData("r.ecg")]
    public void A_record_whose_signal_file_is_absent_still_has_its_beats(string name)
    {
        File.WriteAllBytes(_folder[name], [.. Mark(Normal, 50), .. Mark(Artefact, 10), .. Mark(Normal, 90), .. End]);

        SignalFile file = Open("r 1 100 6000\ngone.dat 16 200 12 0 0 0 0 ECG");

        Assert.Equal([0.5, 1.5], file.Beats?.Seconds);
        Assert.Equal((name, 60, 0), (file.Beats?.Source, file.DurationSeconds, file.Channels.Count));
        Assert.Equal(
            [
                "The signal file \"gone.dat\" is absent, so \"ECG\" was skipped.",
                $"Only the beat times in \"{name}\" were read.",
            ],
            file.Warnings);
    }

    [Fact]
    public void A_beat_file_that_is_cut_off_gives_its_beats_and_a_warning()
    {
        File.WriteAllBytes(_folder["r.qrs"], [.. Mark(Normal, 50), .. Mark(Normal, 150), 7]);

        SignalFile file = Open("r 0 100");

        Assert.Equal([0.5, 2], file.Beats?.Seconds);
        Assert.Equal(3, file.DurationSeconds);
        Assert.Equal(["The beat file \"r.qrs\" is cut off, so beats end at 2 s."], file.Warnings);
    }

    [Theory]
    [InlineData("r.atr", "r.dat")]
    [InlineData("r.apn", "r.dat")]
    [InlineData("r.ecg", "r.ecg")]
    public void Neither_labels_nor_samples_are_taken_for_beats(string name, string signalFile)
    {
        File.WriteAllBytes(_folder[name], [.. Mark(Normal, 50), .. End]);

        Assert.Null(Open($"r 1 100\n{signalFile} 16").Beats);
    }

    [Theory]
    [InlineData("Dear doctor,",
        "this is not a WFDB header: no line gives the record's name and its number of signals.")]
    [InlineData($"r 3 100\n{Ecg}", "the header is cut off: it has 1 of its 3 signal lines. Copy it again.")]
    [InlineData("r/2 1", "the header is cut off: it has 0 of its 2 segment lines. Copy it again.")]
    [InlineData("r 1 1,000",
        "line 1 gives \"1,000\" as the sampling frequency, which may be 1 or 1000. Write it without the comma.")]
    [InlineData("r 1\nr.dat 16 2/deg C 16 5 0 0 0 T",
        "line 2 gives \"C\" as the resolution, which cannot be. Correct that line.")]
    [InlineData("r 1 0", "line 1 gives \"0\" as the sampling frequency, which cannot be. Correct that line.")]
    [InlineData("r 1\n\nr.dat 16 big", "line 3 gives \"big\" as the gain, which cannot be. Correct that line.")]
    [InlineData("r 1\nr.dat", "line 2 gives \"\" as the format, which cannot be. Correct that line.")]
    [InlineData("r/1 1\nr 4", "a segment must be an ordinary record at 250 Hz, as its main header is. Correct it.")]
    [InlineData("r 1\nx.dat 16",
        $"{Nothing} The signal file \"x.dat\" is absent, so \"signal 0\" was skipped. {CopyAll}")]
    [InlineData("r 1\nr.dat 516",
        $"{Nothing} The signal file \"r.dat\" is in format 516, which cannot be read, "
        + $"so \"signal 0\" was skipped. {CopyAll}")]
    public void A_record_that_cannot_be_read_is_refused(string header, string problem) =>
        Assert.Equal(problem, Assert.Throws<RecordingException>(() => Open(header)).Problem);

    private SignalFile Open(string header)
    {
        File.WriteAllText(_folder["r.hea"], header);
        return SignalFile.Open(_folder["r.hea"]);
    }
}
