namespace EdgeApnea.Protocol.Tests;

public class FrameParserTests
{
    private const int MaxPayloadBytes = 300;

    [Fact]
    public void Every_intact_frame_is_found_among_damaged_ones_however_the_bytes_arrive()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            List<byte[]> intact = [];
            List<byte> stream = [];
            for (int i = 0; i < 30; i++)
            {
                byte[] frame = Frames.Make(Frame.MessageMark, i, random.Bytes(random.Next(MaxPayloadBytes + 1)));
                bool spared = random.Next(2) == 0;
                stream.AddRange(spared ? frame : Damage(frame, random));
                intact.AddRange(spared ? [Frames.PayloadOf(frame)] : []);
            }

            Assert.Equal(intact, Parse([.. stream], () => random.Next(1, 700)));
        }
    }

    [Fact]
    public void A_log_record_inside_a_damaged_message_is_not_taken_for_a_message()
    {
        byte[] message = Frames.Make(Frame.MessageMark, 1, Frames.Make(Frame.RecordMark, 1, [1, 2, 3]));

        Assert.Empty(Parse(message[1..], () => 64));
    }

    [Fact]
    public void A_frame_longer_than_the_parser_takes_does_not_hold_up_the_next()
    {
        byte[] tooLong = Frames.Make(Frame.MessageMark, 1, new byte[5_000]);

        Assert.Equal([[9]], Parse([.. tooLong, .. Frames.Make(Frame.MessageMark, 1, [9])], () => 64));
    }

    // A cut or shortened frame loses at least four bytes, or the next one could by chance supply them.
    private static byte[] Damage(byte[] frame, Random random)
    {
        int at = random.Next(frame.Length - 4);
        return random.Next(5) switch
        {
            0 => frame[..at],
            1 => [.. frame[..at], .. frame[(at + 4)..]],
            2 => [.. frame[..at], (byte)(frame[at] ^ random.Next(1, 256)), .. frame[(at + 1)..]],
            3 => [.. "ESP-ROM:esp32s3\r\nrst:0x1 (POWERON)\r\n"u8, Frame.FirstMark, Frame.MessageMark],
            _ => random.Bytes(at),
        };
    }

    private static List<byte[]> Parse(byte[] bytes, Func<int> nextCount)
    {
        using var stream = new MemoryStream(bytes);
        var parser = new FrameParser(Frame.MessageMark, MaxPayloadBytes);
        var payloads = new List<byte[]>();
        for (bool ended = false; !ended;)
        {
            ended = parser.Fill((buffer, at, count) => stream.Read(buffer, at, Math.Min(count, nextCount()))) == 0;
            while (parser.Next(ended))
            {
                payloads.Add(parser.Payload.Bytes.AsSpan(parser.Payload.Position, parser.Payload.Remaining).ToArray());
            }
        }

        return payloads;
    }
}
