using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary>A night on a device. Users' scripts rely on the names of these properties.</summary>
/// <param name="Identity">Null when no header can be read.</param>
/// <param name="Label">The study code, or the name of a replayed file.</param>
internal sealed record NightOverview(
    int Number, Guid? Identity, DateTime? Start, int? DurationSeconds, string? Label, int SummaryBytes, int RawBytes)
{
    public static NightOverview Read(INightSource source, NightEntry night) => source.ReadHeader(night) is { } header
        ? Unreadable(night) with
        {
            Identity = header.Identity,
            Start = DeviceOverview.ToTheSecond(header.StartTicks),
            DurationSeconds = (int?)source.ReadLength(night)?.TotalSeconds,
            Label = header.Label,
        }
        : Unreadable(night);

    public static NightOverview Unreadable(NightEntry night) =>
        new(night.Number, null, null, null, null, night.SummaryBytes, night.RawBytes);
}
