using System;
using EdgeApnea.Signal;

namespace EdgeApnea.Protocol;

/// <summary>The layout of a <see cref="NightHeader"/>.</summary>
internal static class HeaderRecord
{
    /// <summary>Rises only for a change that older readers would misread; added fields and kinds are not one.</summary>
    public const int LogVersion = 1;

    private const int IdentityBytes = 16;

    /// <summary>The end of the year 9999.</summary>
    private const long MaxTicks = 3_155_378_975_999_999_999;

    public static void Write(FrameWriter writer, NightHeader header)
    {
        writer.Put16(LogVersion);
        writer.PutBytes(header.Identity.ToByteArray(), IdentityBytes);
        writer.Put64(header.StartTicks);
        writer.Put8((int)header.Origin);
        writer.PutText(Shorten(header.Label, NightHeader.MaxLabelLength));
        writer.Put32(header.Curve.AQ16);
        writer.Put32(header.Curve.BQ16);
        writer.Put32(header.Curve.CQ16);
        writer.PutFlag(header.CurveIsCalibrated);
        writer.Put8(header.Montage.Length);
        foreach (MontageChannel channel in header.Montage)
        {
            writer.Put8((int)channel.Role);
            writer.PutText(Shorten(channel.Label, MontageChannel.MaxLabelLength));
            writer.Put8(channel.Gain);
        }
    }

    public static NightHeader Read(FieldReader reader)
    {
        int version = reader.Get16();
        if (version > LogVersion)
        {
            throw new LogVersionException(version);
        }

        byte[] identity = new byte[IdentityBytes];
        reader.GetBytes(identity, IdentityBytes);
        var header = new NightHeader
        {
            Identity = new Guid(identity),
            StartTicks = reader.Get64(),
            Origin = (SignalOrigin)reader.Get8(),
            Label = reader.GetText(),
            Curve = new Spo2Curve(reader.Get32(), reader.Get32(), reader.Get32()),
            CurveIsCalibrated = reader.GetFlag(),
            Montage = new MontageChannel[reader.Get8()],
        };
        for (int i = 0; i < header.Montage.Length; i++)
        {
            header.Montage[i] = new MontageChannel((ChannelRole)reader.Get8(), reader.GetText(), reader.Get8());
            reader.Require(i < NightHeader.MaxChannels && header.Montage[i].Gain > 0);
        }

        reader.Require(header.StartTicks is >= 0 and <= MaxTicks);
        return header;
    }

    private static string Shorten(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        bool splitsSurrogatePair = (text[length] & 0xFC00) == 0xDC00;
        return text.Substring(0, splitsSurrogatePair ? length - 1 : length);
    }
}
