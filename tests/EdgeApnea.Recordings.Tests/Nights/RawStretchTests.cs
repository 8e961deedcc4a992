using EdgeApnea.Protocol;

namespace EdgeApnea.Recordings.Tests;

public sealed class RawStretchTests : IDisposable
{
    private static readonly MadeUpNight Night = new(seconds: 100);
    private static readonly int HeaderBytes = new RecordEncoder().Header(Night.Header);
    private static readonly int SecondBytes = new RecordEncoder().Second(MadeUpNight.MakeSecond(0, channels: 2));

    private readonly ScratchFolder _folder = new();

    private string FilePath => _folder["S014.night"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Seconds_that_were_not_fetched_whole_are_missing_in_every_raw_channel()
    {
        Write((At(35) - 9, At(40) + 9), (At(70), At(80)), (At(80), At(82) - 1));

        SignalFile file = SignalFile.Open(FilePath);

        int[] held = [.. Enumerable.Range(35, 5), .. Enumerable.Range(70, 11)];
        foreach (Channel channel in file.Channels.Take(4))
        {
            int rate = (int)channel.RateHz;
            double[] samples = new double[100 * rate];
            channel.Read(0, samples);
            Assert.Equal(held, Enumerable.Range(0, 100 * rate).Where(IsSignal).Select(i => i / rate).Distinct());
            Assert.Equal(
                [35 * rate, 81 * rate, 16 * rate], [channel.FirstIndex, channel.EndIndex, channel.SampleCount]);

            bool IsSignal(int index) => !double.IsNaN(samples[index]);
        }

        Assert.Equal(
            [
                "The file holds raw samples only for 0:00:35 to 0:00:40, 0:01:10 to 0:01:21 from the start. "
                    + "The rest reads as missing.",
            ],
            file.Warnings);
    }

    [Fact]
    public void Stretches_keep_the_file_at_version_1_and_out_of_the_section_that_older_releases_read_as_the_raw_log()
    {
        Write((At(35), At(40)));

        byte[] file = File.ReadAllBytes(FilePath);

        Assert.Equal([1, 2, 1, 3], new[] { 8, 10, 12, 22 }.Select(at => (int)BitConverter.ToUInt16(file, at)));
        Assert.Equal(
            [.. BitConverter.GetBytes((long)At(35)), .. Night.Raw[At(35)..At(40)]], file[^(5 * SecondBytes + 40)..^32]);
        Assert.Null(NightFile.Open(FilePath).Raw);
    }

    [Fact]
    public void A_changed_offset_is_refused_and_does_not_hinder_analysis()
    {
        Write((At(35), At(40)));
        byte[] file = File.ReadAllBytes(FilePath);
        file[^(5 * SecondBytes + 40)] ^= 1;
        File.WriteAllBytes(FilePath, file);

        Assert.Contains("is damaged", Assert.Throws<RecordingException>(() => SignalFile.Open(FilePath)).Problem);
        Assert.Equal(4, NightLoader.Load(FilePath).Epochs.Count);
    }

    private static int At(int second) => HeaderBytes + second * SecondBytes;

    private void Write(params (int Start, int End)[] stretches) => NightFile.Write(
        FilePath,
        [
            new Piece(LogKind.Summary, 0, Night.Summary),
            .. stretches.Select(each => new Piece(LogKind.Raw, each.Start, Night.Raw[each.Start..each.End])),
        ]);

    private sealed class Piece(LogKind log, int offset, byte[] content) : LogPiece(log, offset, content.Length)
    {
        public override void CopyTo(Stream target) => target.Write(content);

        public override void Read(long from, Span<byte> bytes) =>
            content.AsSpan((int)(from - Offset), bytes.Length).CopyTo(bytes);
    }
}
