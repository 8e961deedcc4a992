using System.Globalization;
using CsCheck;

namespace EdgeApnea.Recordings.Tests;

public sealed class EdfProperties : IDisposable
{
    private const int Records = 6;

    private static readonly Gen<MadeSignal> Signals =
        from perRecord in Gen.Int[1, 9]
        from digital in Gen.Short.Array[perRecord * Records]
        from low in Gen.Int[-5000, 5000]
        from span in Gen.OneOf(Gen.Int[-4000, -1], Gen.Int[1, 4000])
        from top in Gen.Int[0, short.MaxValue]
        select new MadeSignal("Lead", perRecord, digital)
        {
            Physical = ($"{low}", $"{low + span}"),
            Range = ("-32768", $"{top}"),
        };

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_sample_lies_on_the_line_that_the_header_defines() =>
        Gen.Select(Signals.Array[1, 4], Gen.Bool, Gen.Int[1, 20]).Holds(input =>
        {
            (MadeSignal[] signals, bool isBdf, int blockSize) = input;

            SignalFile file = new EdfMaker(signals) { IsBdf = isBdf }.Open(_folder);

            Assert.Equal(signals.Length, file.Channels.Count);
            Assert.All(signals, (signal, index) => Assert.Equal(
                signal.Digital.Select(digital => Physical(signal, digital)),
                file.Channels[index].All(blockSize),
                (one, other) => Math.Abs(one - other) < 1e-6));
        });

    [Fact]
    public void Records_keep_their_times_in_any_order_and_gaps_stay_gaps() =>
        Gen.Select(Signals, Gen.Int[0, 11].ArrayUnique[Records], Gen.Int[1, 20]).Holds(input =>
        {
            (MadeSignal signal, int[] onsets, int blockSize) = input;
            MadeSignal times = MadeSignal.Annotations([.. onsets.Select(onset => $"+{onset}||")]);
            double[] expected = [.. Enumerable.Repeat(double.NaN, (onsets.Max() + 1) * signal.PerRecord)];
            foreach ((int index, short digital) in signal.Digital.Index())
            {
                (int record, int within) = Math.DivRem(index, signal.PerRecord);
                expected[onsets[record] * signal.PerRecord + within] = Physical(signal, digital);
            }

            SignalFile file = new EdfMaker(signal, times) { Reserved = "EDF+D" }.Open(_folder);

            Assert.Equal(
                expected,
                file.Channels[0].All(blockSize),
                (one, other) => one.Equals(other) || Math.Abs(one - other) < 1e-6);
        });

    [Fact]
    public void A_file_cut_anywhere_gives_its_whole_records_and_says_so() =>
        Gen.Select(Signals, Gen.Int[1, 1000]).Holds(input =>
        {
            (MadeSignal signal, int cut) = input;
            int recordBytes = 2 * signal.PerRecord;
            int kept = recordBytes + cut % ((Records - 1) * recordBytes);
            double[] whole = new EdfMaker(signal).Open(_folder).Channels[0].All();
            File.WriteAllBytes(_folder["cut.edf"], new EdfMaker(signal).ToBytes()[..(512 + kept)]);

            SignalFile file = SignalFile.Open(_folder["cut.edf"]);

            Assert.Equal(whole[..(kept / recordBytes * signal.PerRecord)], file.Channels[0].All());
            Assert.StartsWith("The file is cut off", Assert.Single(file.Warnings));
        }, cases: 100);

    private static double Physical(MadeSignal signal, short digital)
    {
        static double Value(string text) => int.Parse(text, CultureInfo.InvariantCulture);

        double share = (digital - Value(signal.Range.Low)) / (Value(signal.Range.High) - Value(signal.Range.Low));
        return double.Lerp(Value(signal.Physical.Low), Value(signal.Physical.High), share);
    }
}
