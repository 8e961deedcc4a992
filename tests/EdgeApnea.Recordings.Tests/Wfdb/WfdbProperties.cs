using CsCheck;
using static EdgeApnea.Recordings.Tests.WfdbMaker;

namespace EdgeApnea.Recordings.Tests;

public sealed class WfdbProperties : IDisposable
{
    private static readonly Gen<(int Code, int Bits)> Formats = Gen.OneOf<(int, int)>(
        (16, 16), (24, 24), (32, 32), (61, 16), (80, 8), (160, 16), (212, 12), (310, 10), (311, 10));

    private static readonly Gen<int> Numbers = Gen.OneOf(Gen.Int.Uniform, Gen.OneOf<int>(int.MinValue, int.MaxValue));

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_header_gives_the_same_signal_however_it_is_laid_out() =>
        (from blank in Gen.OneOf<string>(" ", "\t", "  \t ")
         from end in Gen.OneOf<string>("\n", "\r\n", "\r", " \n\n", "\n # note 1 2\n")
         from counter in Gen.OneOf<string>("", "/24000", "/0.5(-3)")
         from rateHz in Gen.Int[1, 4000]
         from gain in Gen.OneOf(Gen.Double[-900, -0.01], Gen.Double[0.01, 900])
         from zero in Gen.Int[-2000, 2000]
         from baseline in Gen.Int[-2000, 2000].Nullable()
         from minute in Gen.Int[0, 50_000_000]
         select (blank, end, counter, rateHz, gain, zero, baseline, minute)).Holds(input =>
        {
            DateTime start = new DateTime(1980, 1, 1).AddMinutes(input.minute);
            string scale = $"{input.gain}{(input.baseline is null ? "" : $"({input.baseline})")}/uV";
            string[] lines =
            [
                $"r 1 {input.rateHz}{input.counter} 1 {start:H:m:s d/M/yyyy}".Replace(" ", input.blank),
                $"r.dat 16 {scale} 12 {input.zero} 0 0 0 ".Replace(" ", input.blank) + "EEG C4, M1,",
            ];

            SignalFile file = Open(string.Join(input.end, lines) + input.end, Format16(77));

            Channel channel = Assert.Single(file.Channels);
            Assert.Equal((start, input.rateHz), (file.Start, channel.RateHz));
            Assert.Equal(("EEG C4, M1", "uV"), (channel.Label, channel.Unit));
            Assert.Equal([(77 - (input.baseline ?? input.zero)) / input.gain], channel.All());
            Assert.Empty(file.Warnings);
        }, cases: 100);

    [Fact]
    public void Every_format_gives_back_its_samples_and_its_lowest_number_is_none() =>
        (from format in Formats
         from widths in Gen.Int[1, 3].Array[1, 3]
         from frames in Gen.Int[3, 9]
         from wide in Numbers.Array[frames * widths.Sum()]
         from skew in Gen.Int[0, 2]
         from offset in Gen.Int[0, 5]
         from blockSize in Gen.Int[1, 9]
         select (format, widths, frames, wide, skew, offset, blockSize)).Holds(input =>
        {
            ((int code, int bits), int[] widths) = (input.format, input.widths);
            int[] stored = [.. input.wide.Select(number => number >> (32 - bits))];
            IEnumerable<string> lines = widths.Select(width => $"\nr.dat {code}x{width}:{input.skew}+{input.offset} 1");

            SignalFile file = Open(
                $"r {widths.Length} 10 {input.frames}{string.Concat(lines)}",
                [.. new byte[input.offset], .. Pack(code, stored)]);

            Assert.All(widths, (width, index) => Assert.Equal(
                stored.Chunk(widths.Sum())
                    .SelectMany(frame => frame.Skip(widths[..index].Sum()).Take(width))
                    .Select(number => number == -1 << (bits - 1) ? double.NaN : number)
                    .Concat(Enumerable.Repeat(double.NaN, input.skew * widths[index]))
                    .Skip(input.skew * widths[index]),
                file.Channels[index].All(input.blockSize)));
        }, cases: 200);

    [Fact]
    public void Differences_give_the_same_samples_whichever_stretches_are_read()
    {
        const int Length = 100_000;
        byte[] steps = new byte[Length];
        new Random(1).NextBytes(steps);
        double sum = 500;
        double[] expected = [.. steps.Select(step => sum += (sbyte)step)];

        Gen.Select(Gen.Int[0, Length / 2], Gen.Int[1, Length / 2]).Array[4].Holds(stretches =>
        {
            Channel channel = Open("r 1\nr.dat 8 1 10 0 500", steps).Channels[0];
            foreach ((int first, int count) in stretches)
            {
                double[] samples = new double[count];
                channel.Read(first, samples);
                Assert.True(expected.AsSpan(first, count).SequenceEqual(samples));
            }
        }, cases: 30);
    }

    [Fact]
    public void Annotations_give_back_their_times_and_fields() =>
        (from step in Gen.OneOf(Gen.Int[0, 1023], Gen.Int[-100_000, 100_000])
         from note in Gen.String[Gen.Char.AlphaNumeric, 0, 9]
         from subtype in Gen.SByte
         from channel in Gen.Byte
         from number in Gen.SByte
         select (step, note, subtype, channel, number)).Array[0, 20].Holds(marks =>
        {
            long sample = 0;
            File.WriteAllBytes(_folder["r.atr"], [.. marks.SelectMany(mark => (byte[])[
                .. mark.step is >= 0 and < 1024 ? Mark(Normal, mark.step) : [.. Skip(mark.step), .. Mark(Normal, 0)],
                .. Mark(61, mark.subtype & 0x3FF), .. Mark(62, mark.channel), .. Mark(60, mark.number & 0x3FF),
                .. mark.note == "" ? [] : Note(mark.note)]), .. End]);

            Assert.Equal(
                [.. marks.Select(mark => new WfdbAnnotation(sample += mark.step, sample / 250.0, "N", mark.note)
                {
                    Subtype = mark.subtype,
                    Channel = mark.channel,
                    Number = mark.number,
                })],
                WfdbAnnotationFile.Read(_folder["r.atr"], rateHz: 250));
        });

    private SignalFile Open(string header, byte[] samples)
    {
        File.WriteAllBytes(_folder["r.dat"], samples);
        File.WriteAllText(_folder["r.hea"], header);
        return SignalFile.Open(_folder["r.hea"]);
    }
}
