namespace EdgeApnea.Protocol.Tests;

public class FieldTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(-64, 1)]
    [InlineData(64, 2)]
    [InlineData(-8_193, 3)]
    [InlineData(int.MaxValue, 5)]
    [InlineData(int.MinValue, 5)]
    public void A_varint_takes_as_few_bytes_as_it_needs(int value, int bytes)
    {
        FieldReader reader = Written(writer => writer.PutVarint(value));

        Assert.Equal((bytes, value, false), (reader.Remaining, reader.GetVarint(), reader.Failed));
    }

    [Fact]
    public void A_series_of_any_spread_comes_back_exactly()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 2_000; trial++)
        {
            int shift = random.Next(32);
            int[] values = [.. new int[random.Next(161)].Select(_ => (int)random.NextInt64() >> shift)];
            int[] read = new int[values.Length];
            FieldReader reader = Written(writer => writer.PutSeries(values, values.Length));

            Assert.Equal((values.Length, 0, false), (reader.GetSeries(read), reader.Remaining, reader.Failed));
            Assert.Equal(values, read);
        }
    }

    [Fact]
    public void A_series_that_a_later_release_made_longer_is_read_as_far_as_it_is_known()
    {
        FieldReader reader = Written(writer =>
        {
            writer.PutSeries([5, -6, 7, 800], 4);
            writer.Put8(42);
        });
        int[] known = new int[2];

        Assert.Equal((4, 42), (reader.GetSeries(known), reader.Get8()));
        Assert.Equal([5, -6], known);
    }

    [Fact]
    public void Reading_past_the_payload_fails_it()
    {
        FieldReader reader = Written(writer => writer.Put16(0xFFFF));

        Assert.Equal((0xFFFF, true), (reader.Get32(), reader.Failed));
    }

    private static FieldReader Written(Action<FrameWriter> write)
    {
        var writer = new FrameWriter(Frame.RecordMark, 1_000);
        write(writer);
        var reader = new FieldReader(writer.Bytes);
        reader.Select(0, writer.Length);
        return reader;
    }
}
