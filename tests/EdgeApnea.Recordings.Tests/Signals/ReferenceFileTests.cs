using System.Text.Json.Nodes;

namespace EdgeApnea.Recordings.Tests;

/// <summary>Other libraries' test files, against what edfio, MNE and wfdb-python read from them.</summary>
public sealed class ReferenceFileTests
{
    [Theory]
    [InlineData("edfio")]
    [InlineData("mne")]
    [InlineData("pyedflib")]
    public void Edf_and_bdf_files_read_as_in_edfio(string library) =>
        Assert.All(Expected(library, "files"), entry =>
        {
            JsonNode expected = entry.Value!;
            SignalFile file = SignalFile.Open(RealData.Find($"formats/{library}/{entry.Key}"));

            Assert.Empty(file.Warnings);
            Assert.Equal((string?)expected["header_date_time"], $"{file.Start:dd.MM.yyHH.mm.ss}");
            Assert.Equal((double?)expected["first_record_onset_s"] ?? 0, file.Start!.Value.Millisecond / 1e3, 1e-3);
            Assert.Equal((int)expected["data_records"]! * (double)expected["record_duration_s"]!, file.DurationSeconds);
            AssertAnnotations(expected, file.Annotations);
            AssertChannels(expected, file.Channels);
            AssertDigitalSums(expected, file.Channels);
        });

    [Fact]
    public void Wfdb_records_read_as_in_wfdb_python() =>
        Assert.All(Expected("wfdb", "records"), entry =>
        {
            JsonNode expected = entry.Value!;
            SignalFile file = SignalFile.Open(RealData.Find($"formats/wfdb/{entry.Key}.hea"));

            Assert.Equal((double)expected["frames"]! / (double)expected["frame_rate_hz"]!, file.DurationSeconds);
            AssertChannels(expected, file.Channels);
        });

    [Theory]
    [InlineData("binformats", new[] { 200, 200, 200, 200, 200, 200, 200, 200, 200, 200 },
        new[] { -31143, -750, -251, -517, 747, -6824, -1621, -2145, 11715, 19035 })]
    [InlineData("310derive", new[] { 200, 200 }, new[] { -3426, 4385 })]
    [InlineData("311derive", new[] { 200 }, new[] { 4385 })]
    [InlineData("test01_00s_frame", new[] { 100, 100, 100 }, new[] { 114, 822, -401 })]
    public void Every_wfdb_sample_adds_up_to_the_checksum_in_the_header(string record, int[] gains, int[] checksums)
    {
        SignalFile file = SignalFile.Open(RealData.Find($"formats/wfdb/{record}.hea"));

        Assert.Equal(checksums, file.Channels.Zip(gains, (channel, gain) =>
            (int)(short)channel.All(blockSize: 7).Sum(value => (long)Math.Round(value * gain))));
    }

    [Fact]
    public void Wfdb_annotations_read_as_in_wfdb_python() =>
        Assert.All(Expected("wfdb", "annotations"), entry =>
        {
            JsonNode expected = entry.Value!;
            IReadOnlyList<WfdbAnnotation> marks = WfdbAnnotationFile.Read(RealData.Find($"formats/wfdb/{entry.Key}"));

            Assert.Equal(
                expected["first5"]!.AsArray()
                    .Select(m => ((long)m!["sample"]!, (string)m["symbol"]!, (string)m["aux"]!)),
                marks.Take(5).Select(mark => (mark.Sample, mark.Symbol, mark.Note)));
            Assert.Equal((long)expected["last_sample"]!, marks[^1].Sample);
            Assert.Equal(
                expected["by_symbol"]!.AsObject().ToDictionary(pair => pair.Key, pair => (int)pair.Value!),
                marks.CountBy(mark => mark.Symbol).ToDictionary());
        });

    private static JsonObject Expected(string library, string section)
    {
        string json = File.ReadAllText(RealData.Find($"formats/{library}/expected.json"));
        JsonObject entries = JsonNode.Parse(json)![section]!.AsObject();
        Assert.NotEmpty(entries);
        return entries;
    }

    private static void AssertAnnotations(JsonNode expected, IReadOnlyList<Annotation> annotations)
    {
        Assert.Equal((int)expected["annotation_count"]!, annotations.Count);
        Assert.Equal(
            expected["first_annotations"]!.AsArray()
                .Select(a => ((double)a!["onset_s"]!, (double?)a["duration_s"], (string)a["text"]!)).Order(),
            annotations.Take(5).Select(a => (Math.Round(a.OnsetSeconds, 7), a.DurationSeconds, a.Text)).Order());
    }

    private static void AssertChannels(JsonNode record, IReadOnlyList<Channel> channels)
    {
        JsonArray all = record["channels"]!.AsArray();
        Assert.Equal(all.Select(expected => (string?)expected!["label"]), channels.Select(channel => channel.Label));
        Assert.All(channels, (channel, index) =>
        {
            JsonNode expected = all[index]!;
            double[] samples = channel.All();
            Assert.Equal((string?)expected["unit"], channel.Unit);
            Assert.Equal((double)expected["rate_hz"]!, channel.RateHz, 1e-6);
            Assert.Equal((long)expected["samples"]!, channel.SampleCount);
            Assert.Equal((int?)expected["invalid_samples"] ?? 0, samples.Count(double.IsNaN));
            Assert.Equal(
                expected["first5_physical"]!.AsArray().Append(expected["last_physical"])
                    .Select(value => (double?)value ?? double.NaN),
                samples.Take(5).Append(samples[^1]),
                (one, other) => one.Equals(other) || Math.Abs(one - other) <= 1e-9 * (1 + Math.Abs(one)));
        });
    }

    /// <summary>The scale comes from the reference's own first samples, where those differ enough to give it.</summary>
    private static void AssertDigitalSums(JsonNode record, IReadOnlyList<Channel> channels) =>
        Assert.All(channels, (channel, index) =>
        {
            JsonNode expected = record["channels"]![index]!;
            int[] digital = [.. expected["first5_digital"]!.AsArray().Select(value => (int)value!)];
            double[] samples = channel.All();
            if (Array.FindIndex(digital, value => value != digital[0]) is > 0 and int other)
            {
                double gain = (digital[other] - digital[0]) / (samples[other] - samples[0]);
                long sum = samples.Sum(value => digital[0] + (long)Math.Round((value - samples[0]) * gain));
                Assert.Equal((long)expected["digital_sum"]!, sum);
            }
        });
}
