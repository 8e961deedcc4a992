namespace EdgeApnea.Protocol;

/// <summary>The layout of a <see cref="RawSecond"/>.</summary>
internal static class RawRecord
{
    /// <summary>As far as a night's clock of milliseconds counts: 24 days.</summary>
    public const int MostSeconds = int.MaxValue / 1_000;

    private const int BytesPerChannel = RawSecond.Frames * RawSecond.BytesPerSample;

    public static void Write(FrameWriter writer, RawSecond second)
    {
        writer.Put32(second.Number);
        writer.Put32(second.StartMilliseconds);
        writer.Put32(second.EndMilliseconds);
        writer.Put8(second.ChannelCount);
        writer.Put8(second.DetachedChannels);
        writer.PutBytes(second.LostBits, second.LostBits.Length);
        writer.PutBytes(second.Samples, second.ChannelCount * BytesPerChannel);
        writer.Put16(second.Light.LostSamples);
        writer.Put8(second.Light.Count);
        writer.Put24s(second.Light.Red, second.Light.Count);
        writer.Put24s(second.Light.Infrared, second.Light.Count);
    }

    public static void Read(FieldReader reader, RawSecond second)
    {
        second.Number = reader.Get32();
        second.StartMilliseconds = reader.Get32();
        second.EndMilliseconds = reader.Get32();
        second.ChannelCount = reader.Get8();
        reader.Require(second.Number is >= 0 and < MostSeconds && second.ChannelCount > 0);
        second.DetachedChannels = reader.Get8();
        reader.GetBytes(second.LostBits, second.LostBits.Length);
        reader.GetBytes(second.Samples, second.ChannelCount * BytesPerChannel);
        second.Light.LostSamples = reader.Get16();
        second.Light.Count = reader.Get8();
        reader.Get24s(second.Light.Red, second.Light.Count);
        reader.Get24s(second.Light.Infrared, second.Light.Count);
    }
}
