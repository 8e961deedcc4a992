namespace EdgeApnea.Protocol.Tests;

internal static class Frames
{
    public static byte[] Make(int mark, int kind, byte[] payload)
    {
        var writer = new FrameWriter(mark, payload.Length);
        writer.Begin(kind);
        writer.PutBytes(payload, payload.Length);
        writer.End();
        return writer.Bytes;
    }

    public static byte[] PayloadOf(byte[] frame) => frame[Frame.HeadBytes..^Frame.ChecksumBytes];

    public static byte[] Bytes(this Random random, int count)
    {
        byte[] bytes = new byte[count];
        random.NextBytes(bytes);
        return bytes;
    }
}
