using CsCheck;

namespace EdgeApnea.Protocol.Tests;

public class FrameProperties
{
    private const int MaxPayloadBytes = 200;

    private static readonly Gen<int[]> PacketSizes = Gen.Int[1, 300].Array[1, 5];

    [Fact]
    public void Frames_among_noise_are_all_found_and_the_noise_is_counted_however_the_bytes_are_cut() =>
        Gen.Select(Gen.Select(Any.Bytes(40), Any.Bytes(MaxPayloadBytes)).Array[0, 12], PacketSizes).Holds(input =>
        {
            ((byte[] Noise, byte[] Payload)[] parts, int[] packets) = input;
            byte[] bytes = [.. parts.SelectMany(part => part.Noise.Concat(Message(part.Payload)))];

            (List<byte[]> payloads, long skipped) = Parse(bytes, packets);

            Assert.Equal(parts.Select(part => part.Payload), payloads);
            Assert.Equal(parts.Sum(part => part.Noise.Length), skipped);
        });

    [Fact]
    public void A_frame_with_one_byte_changed_is_never_found() =>
        Gen.Select(Any.Bytes(MaxPayloadBytes), Any.Count, Gen.Byte[1, 255]).Holds(input =>
        {
            (byte[] payload, int at, byte change) = input;
            byte[] frame = Message(payload);
            frame[at % frame.Length] ^= change;

            Assert.Empty(Parse(frame, [64]).Payloads);
        });

    [Fact]
    public void Numbers_and_series_come_back_exactly_and_fail_when_cut() =>
        Gen.Select(Any.Number, Gen.Long, Any.Number.Array[0, 40], Any.Count).Holds(input =>
        {
            (int number, long wide, int[] series, int cut) = input;
            var writer = new FrameWriter(Frame.RecordMark, MaxPayloadBytes);
            writer.PutVarint(number);
            writer.Put64(wide);
            writer.PutSeries(series, series.Length);
            var reader = new FieldReader(writer.Bytes);
            int[] read = new int[series.Length];

            reader.Select(0, cut % writer.Length);
            _ = (reader.GetVarint(), reader.Get64(), reader.GetSeries(read));
            Assert.True(reader.Failed);

            reader.Select(0, writer.Length);
            Assert.Equal((number, wide, series.Length), (reader.GetVarint(), reader.Get64(), reader.GetSeries(read)));
            Assert.Equal(series, read);
            Assert.Equal((false, 0), (reader.Failed, reader.Remaining));
        });

    private static byte[] Message(byte[] payload) => Frames.Make(Frame.MessageMark, 1, payload);

    private static (List<byte[]> Payloads, long Skipped) Parse(byte[] bytes, int[] packets)
    {
        using var stream = new MemoryStream(bytes);
        var parser = new FrameParser(Frame.MessageMark, MaxPayloadBytes);
        List<byte[]> payloads = [];
        bool ended = false;
        for (int turn = 0; !ended; turn++)
        {
            int packet = packets[turn % packets.Length];
            ended = parser.Fill((buffer, at, room) => stream.Read(buffer, at, Math.Min(room, packet))) == 0;
            while (parser.Next(ended))
            {
                payloads.Add(parser.Payload.Bytes.AsSpan(parser.Payload.Position, parser.Payload.Remaining).ToArray());
            }
        }

        return (payloads, parser.SkippedBytes);
    }
}
