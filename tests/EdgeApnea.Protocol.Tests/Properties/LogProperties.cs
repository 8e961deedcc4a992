using CsCheck;
using EdgeApnea.Signal;

namespace EdgeApnea.Protocol.Tests;

public class LogProperties
{
    private readonly RecordEncoder _encoder = new();

    [Fact]
    public void A_header_comes_back_exactly() => Any.Header.Holds(header =>
    {
        LogReader log = Open(_encoder.Bytes[.._encoder.Header(header)]);

        Assert.True(log.Next(RecordKind.Header));
        Same.Content(header, log.Header);
    });

    /// <summary>A torn record keeps none of its checksum, which the next could otherwise complete by chance.</summary>
    [Fact]
    public void Torn_records_cost_only_themselves_and_each_of_their_bytes_is_counted() =>
        Gen.Select(Gen.Int[0, 1_439], Gen.Bool, Any.Count).Array[0, 10].Holds(writes =>
        {
            List<EpochSummary> whole = [];
            List<byte> bytes = [];
            long tornBytes = 0;
            foreach ((int number, bool isTorn, int kept) in writes)
            {
                EpochSummary epoch = MadeUpNight.MakeEpoch(number);
                int length = _encoder.Epoch(epoch, 0);
                length = isTorn ? kept % (length - Frame.ChecksumBytes) : length;
                bytes.AddRange(_encoder.Bytes[..length]);
                whole.AddRange(isTorn ? [] : [epoch]);
                tornBytes += isTorn ? length : 0;
            }

            LogReader log = Open([.. bytes]);
            List<EpochSummary> read = [];
            while (log.Next())
            {
                read.Add(log.Epoch);
            }

            Same.Content(whole, read);
            Assert.Equal(tornBytes, log.DamagedBytes);
        });

    private static LogReader Open(byte[] log) => new(new MemoryStream(log).Read, RecordEncoder.MaxPayloadBytes);
}
