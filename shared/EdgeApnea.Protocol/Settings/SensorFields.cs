using EdgeApnea.Signal;

namespace EdgeApnea.Protocol;

/// <summary>The layout of a montage and of an SpO2 curve, which settings and a night's header both hold.</summary>
internal static class SensorFields
{
    public static void WriteCurve(FrameWriter writer, Spo2Curve curve)
    {
        writer.Put32(curve.AQ16);
        writer.Put32(curve.BQ16);
        writer.Put32(curve.CQ16);
    }

    public static Spo2Curve ReadCurve(FieldReader reader) => new(reader.Get32(), reader.Get32(), reader.Get32());

    public static void WriteMontage(FrameWriter writer, MontageChannel[] montage)
    {
        writer.Put8(montage.Length);
        foreach (MontageChannel channel in montage)
        {
            writer.Put8((int)channel.Role);
            writer.PutText(channel.Label, MontageChannel.MaxLabelLength);
            writer.Put8(channel.Gain);
        }
    }

    public static MontageChannel[] ReadMontage(FieldReader reader)
    {
        var montage = new MontageChannel[reader.Get8()];
        reader.Require(montage.Length is >= 1 and <= NightHeader.MaxChannels);
        for (int i = 0; i < montage.Length; i++)
        {
            montage[i] = new MontageChannel((ChannelRole)reader.Get8(), reader.GetText(), reader.Get8());
            reader.Require(montage[i].HasKnownGain);
        }

        return montage;
    }
}
